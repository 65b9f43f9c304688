import * as hastscript from 'hastscript'
import * as plugin from 'remark-docara-tags'
import * as kit from 'remark-docara-tags/tag-kit'
import * as shipped from 'remark-docara-tags/tags'

/** For a config's imports, these stand in until the project has installed the plugin. */
export const modules = {
  'remark-docara-tags': plugin,
  'remark-docara-tags/tag-kit': kit,
  'remark-docara-tags/tags': shipped,
  hastscript
}
