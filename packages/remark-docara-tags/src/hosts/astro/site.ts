import type {Settings} from 'docara-tag-registry/internal'
import type {Reporter} from './record.js'

/** What each processor needs to render one site's tags. */
export interface Site {
  settings: Settings
  /** Changes with the tags' code. Astro renders cached pages again when the JSON of its config changes. */
  cacheKey: string
  reporter: Reporter
}
