// Turns the compiler's output into what is shipped, in a tarball and in an install from git alike.
import {lowerPackages} from '../workspace.mjs'
import {buildForBrowser} from './browser.mjs'
import {mergeLowerPackage, mergePlugin} from './merge.mjs'

/**
 * Changes the folders in place.
 *
 * @param {(name: string) => string} distOf The folder of a package's modules.
 * @returns {Promise<void>}
 */
export async function ship(distOf) {
  await buildForBrowser(
    Object.fromEntries([...lowerPackages, 'remark-docara-tags'].map((name) => [name, distOf(name)]))
  )
  await Promise.all([...lowerPackages.map(distOf).map(mergeLowerPackage), mergePlugin(distOf('remark-docara-tags'))])
}

/**
 * @param {string} folder Where the modules of /render are, from the manifest.
 * @returns {object} The export of /render. As in micromark, the `development` condition gives the fuller build.
 */
export function renderExport(folder) {
  const full = `${folder}/index.js`
  return {types: `${folder}/index.d.ts`, development: full, browser: `${folder}/browser.js`, default: full}
}
