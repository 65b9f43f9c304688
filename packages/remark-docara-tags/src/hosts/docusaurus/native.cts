// Docusaurus compiles all that its config imports, but for CommonJS. From here on, Node loads the package itself.
import type * as Site from './site.js' with {'resolution-mode': 'import'}

function importSite(): Promise<typeof Site> {
  return import('./site.js')
}

export = {importSite}
