// CommonJS, as a plain `require` loads only when it is called, and yet a bundler follows it.
export = {loadYaml: (): typeof import('yaml') => require('yaml')}
