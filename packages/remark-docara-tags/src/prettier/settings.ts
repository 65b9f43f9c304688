import type {TagSpec} from 'docara-tag-registry'
import type {Settings} from 'docara-tag-registry/internal'
import {findConfig} from '../config/find.js'
import type {LoadedConfig} from '../core/loaded-config.js'
import {configAt} from '../project/page-config.js'
import {noConfig, projectOf} from '../project/project.js'

const byConfig = new WeakMap<LoadedConfig, Settings>()

/** The tags of the config nearest to `file`, as it is now: an editor keeps the plugin loaded. */
export async function settingsFor(file: string = '.'): Promise<Settings> {
  const path = findConfig(file)
  const config = path ? await configAt(path) : noConfig
  const settings = byConfig.get(config) ?? projectOf(config, {adapt: (specs) => specs.map(syntaxOf)}).settings
  byConfig.set(config, settings)
  return settings
}

/** A filter or a schema that fails is for the build to report. */
function syntaxOf({attrsFilter, attrsSchema, ...syntax}: TagSpec): TagSpec {
  return syntax
}
