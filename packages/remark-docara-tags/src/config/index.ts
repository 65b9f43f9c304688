// The one reader of `docara.config.*`, for the hosts, the editor and the site builder.
export {findConfig} from './find.js'
export {loadConfig, loadModule} from './load.js'
export {
  type Config,
  type ConfigContext,
  type ConfigError,
  type ConfigWarning,
  defineConfig,
  type LoadedConfig,
  type LoadedModule,
  type LoadOptions
} from './types.js'
