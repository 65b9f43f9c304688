// From a config to its tags, its reuse and its plugins. The hosts, Prettier, the editor and the site builder all ask here.
import {dirname, resolve} from 'node:path'
import {createRegistry, type TagSpec, type Tags} from 'docara-tag-registry'
import {type ParseOptions, type Settings, toSettings} from 'docara-tag-registry/internal'
import type {Root} from 'mdast'
import type {PluggableList, Plugin} from 'unified'
import type {Reuse} from '../core/expansion-types.js'
import type {ConfigWarning, LoadedConfig} from '../core/loaded-config.js'
import {withKnownTags} from '../core/processor-state.js'
import {toPath} from '../files/paths.js'
import type {ReuseSettings} from '../reuse/options.js'
import {remarkReuse} from '../reuse/plugin.js'
import {createReuse} from '../reuse/reader.js'
import {layered} from '../reuse/variables.js'
import {allTags} from '../tags/all.js'

/** What a tool adds to a config. */
export interface ProjectOptions extends Omit<ParseOptions, 'tags'> {
  /**
   * The tags of a config that lists none.
   *
   * @default allTags
   */
  tags?: Tags | undefined
  /** They win over the config's. */
  variables?: ReuseSettings['variables'] | undefined
  /** Gives the tool's own version of all the tags, those of reuse too. */
  adapt?: ((specs: TagSpec[]) => Tags) | undefined
}

export interface Project {
  /** The config's tags, and after them those of reuse. */
  settings: Settings
  /** Nothing if the config leaves reuse off. */
  reuse: (Reuse & {settings: ReuseSettings}) | undefined
}

/** Stands for the config of a page that has none. */
export const noConfig: LoadedConfig = {
  file: undefined,
  config: {},
  tags: undefined,
  warnings: [],
  hash: '',
  files: [],
  missing: [],
  isCurrent: () => true
}

export function projectOf(config: LoadedConfig = noConfig, options: ProjectOptions = {}): Project {
  const {tags = allTags, adapt, variables = {}, ...parseOptions} = options
  const reuseSettings = reuseSettingsOf(config, variables)
  const reuse = reuseSettings && {...createReuse(reuseSettings), settings: reuseSettings}
  const settings = withKnownTags(toSettings({...parseOptions, tags: config.tags ?? tags}), {reuse})
  return {settings: adapt ? {...settings, tags: createRegistry(adapt(settings.tags.getSpecs()))} : settings, reuse}
}

/** For a processor that serves one project: `entry` with the project's tags, after /reuse if that is on. */
export function pluginsOf(
  {settings, reuse}: Project,
  entry: Plugin<[(ParseOptions | null)?], Root>,
  options?: {expand: boolean}
): PluggableList {
  const withTags: PluggableList = [[entry, {...options, ...settings}]]
  return reuse ? [[remarkReuse, reuse.settings], ...withTags] : withTags
}

/** The warnings that are worth showing: `[mine, ...allTags]` repeats a type on purpose. */
export function warningsOf({warnings}: LoadedConfig): ConfigWarning[] {
  return warnings.filter(({ruleId}) => ruleId !== 'duplicate-tag')
}

function reuseSettingsOf(
  {file, config: {reuse, variables}}: LoadedConfig,
  over: ReuseSettings['variables']
): ReuseSettings | undefined {
  if (!file || !reuse) return undefined
  const {root = '.', allow = [], values} = reuse === true ? {} : reuse
  return {root: resolve(dirname(file), toPath(root)), variables: layered(variables ?? {}, over), allow, values}
}
