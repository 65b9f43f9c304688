// The one reader of `docara.config.*`, for the hosts, the editor and the site builder.
export {loadConfig} from './load.js'
export {
  type Config,
  type ConfigContext,
  type ConfigError,
  type ConfigWarning,
  defineConfig,
  type LoadedConfig,
  type LoadOptions
} from './types.js'
