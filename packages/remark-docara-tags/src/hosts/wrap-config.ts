import {isThenable} from 'docara-tag-registry/internal'

/** Applies `change` to a host's config, or to what its promise or function gives. */
export function wrapConfig<Config extends object>(config: Config, change: (plain: object) => object): Config {
  if (typeof config === 'function') {
    const create = config as (...parameters: unknown[]) => object | Promise<object>
    return (async (...parameters: unknown[]) => wrapConfig(await create(...parameters), change)) as Config
  }
  if (isThenable(config))
    return Promise.resolve(config).then((loaded) => wrapConfig(loaded as object, change)) as Config
  if (Object(config) !== config) {
    throw new TypeError('withDocaraTags takes the site’s config: `export default withDocaraTags(config)`')
  }
  return change(config) as Config
}
