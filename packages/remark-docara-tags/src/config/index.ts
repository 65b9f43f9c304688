// The one reader of `docara.config.*`, for the hosts, the editor and the site builder.

export type {Config, ConfigWarning, LoadedConfig} from '../core/loaded-config.js'
export {findConfig} from './find.js'
export {loadConfig, loadModule} from './load.js'
export {type ConfigContext, type ConfigError, defineConfig, type LoadedModule, type LoadOptions} from './types.js'
