// The code behind components: the config's, and that in files such as `_core/_components/badge.ts`.
import {join} from 'node:path'
import type {SiteConfig} from '../config/load.js'
import {type CodeFile, codeExtensions, loadCodeFile} from '../config/site-code.js'
import type {Component} from '../config/types.js'
import type {Problems} from '../problems.js'
import type {Sources} from '../site/sources.js'
import {componentFolder} from './template-files.js'

export interface ComponentCode {
  /** Changes with the code. */
  key: string
  byName: Map<string, Component>
}

const loaded = new Map<string, {variables: string; module: CodeFile}>()

async function currentModule(file: string, cacheDir: () => string): Promise<CodeFile> {
  const variables = JSON.stringify(process.env)
  const last = loaded.get(file)
  if (last?.variables === variables && last.module.isCurrent()) return last.module
  const module = await loadCodeFile(file, cacheDir())
  loaded.set(file, {variables, module})
  return module
}

export async function loadComponents(
  config: SiteConfig,
  sources: Sources,
  cacheDir: () => string,
  problems: Problems
): Promise<ComponentCode> {
  const code: ComponentCode = {key: '', byName: new Map()}
  for (const path of sources.all) {
    const extension = path.startsWith(`${componentFolder}/`) && codeExtensions.find((end) => path.endsWith(end))
    if (!extension) continue
    const name = path.slice(componentFolder.length + 1, -extension.length)
    // Docara sites keep browser scripts here too: plain JavaScript counts only beside a template.
    if (extension.endsWith('js') && !sources.all.has(`${componentFolder}/${name}.edge`)) continue
    const file = join(config.source, path)
    try {
      const {exports, hash} = await currentModule(file, cacheDir)
      if (typeof exports.default === 'function')
        code.byName.set(name.replaceAll('/', '.'), exports.default as Component)
      code.key += hash
    } catch (error) {
      problems.caught(error, {file})
    }
  }
  for (const [name, component] of Object.entries(config.components)) code.byName.set(name, component)
  return code
}
