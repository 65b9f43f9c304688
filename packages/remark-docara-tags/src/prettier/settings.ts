import {type Settings, toSettings} from 'docara-tag-registry/internal'
import {findConfig} from '../config/find.js'
import {loadConfig} from '../config/index.js'
import {reuseTags} from '../reuse/tags/all.js'
import {allTags} from '../tags/all.js'

interface Loaded {
  settings: Settings
  isCurrent(): boolean
}

const byConfig = new Map<string | undefined, Loaded>()

/** The tags of the config nearest to `file`. An editor keeps the plugin loaded, so a changed config is read again. */
export async function settingsFor(file: string = '.'): Promise<Settings> {
  const config = findConfig(file)
  const known = byConfig.get(config)
  if (known?.isCurrent()) return known.settings

  const loaded = await loadConfig(file)
  // Only the syntax counts: a filter or a schema that fails is for the build to report.
  const tags = toSettings({tags: [...(loaded.tags ?? allTags), ...(loaded.config.reuse ? reuseTags : [])]})
    .tags.getSpecs()
    .map(({attrsFilter, attrsSchema, ...syntax}) => syntax)
  const settings = toSettings({tags})
  byConfig.set(config, {settings, isCurrent: () => loaded.isCurrent()})
  return settings
}
