// A process that holds the tags of one load of one config. Whatever their code does, the server's stream stays whole.
import {messageOf} from 'docara-tag-registry/internal'
import {type ConfigError, type LoadedConfig, loadConfig} from 'remark-docara-tags/config'
import {projectOf, unsavedTexts, warningsOf} from 'remark-docara-tags/internal-editor'
import {realPath} from 'remark-docara-tags/internal-files'
import {modules} from '../own-modules.js'
import {EditedPage} from '../page/page.js'
import {type Dialect, plainMarkdown} from '../page/parse.js'
import {pluginSyntax, type Syntax} from '../page/plugin-syntax.js'
import {refuseExit} from '../refuse-exit.js'
import {providers} from './providers.js'
import type {Answer, Call, ConfigProblem, WorkerCalls} from './worker-calls.js'

let project = projectOf()
let inputs: Pick<LoadedConfig, 'isCurrent'> | undefined
/** Features come in a row for the same text, and share its parse. */
let last: EditedPage | undefined
let syntax: Syntax = {}
const dialects = new Map<boolean, Dialect>()

const calls: WorkerCalls = {
  async load(file) {
    try {
      const loaded = await loadConfig(file, {modules})
      inputs = loaded
      project = projectOf(loaded)
      const problems = warningsOf(loaded).map((warning): ConfigProblem => ({...warning, ...placeOf(warning, file)}))
      problems.push(...takePlugins(loaded.config.remarkPlugins, file))
      return {isBroken: false, problems, files: loaded.files, hasReuse: project.reuse !== undefined}
    } catch (error) {
      if (!isConfigError(error)) throw error
      inputs = error
      const problem = {...placeOf(error, file), reason: error.reason, ruleId: 'broken-config'}
      return {isBroken: true, problems: [problem], files: error.files}
    }
  },

  isCurrent: () => inputs?.isCurrent() ?? true,

  async provide({feature, text, isMdx, args, home, others}) {
    const dialect =
      dialects.get(isMdx) ?? withPlugins(isMdx ? (await import('../page/mdx.js')).forgivingMdx : plainMarkdown)
    dialects.set(isMdx, dialect)
    const reuse = project.reuse?.settings
    const isSame = last?.dialect === dialect && last.home?.path === home?.path && last.home?.folder === home?.folder
    if (!isSame || last?.text !== text) last = new EditedPage(text, project.settings, dialect, home && {...home, reuse})

    unsavedTexts.clear()
    for (const [path, other] of Object.entries(others)) unsavedTexts.set(path, other)
    // That query is about files, and has no page of its own.
    if (reuse && home?.path && feature !== 'renameEdits') unsavedTexts.set(realPath(home.path), text)
    return Reflect.apply(providers[feature], undefined, [last, ...args])
  }
}

function withPlugins(dialect: Dialect): Dialect {
  const {micromarkExtensions, fromMarkdownExtensions} = syntax
  return (parse) => dialect((own) => parse([...own, ...(micromarkExtensions ?? [])], fromMarkdownExtensions))
}

function takePlugins(plugins: unknown, file: string): ConfigProblem[] {
  try {
    syntax = pluginSyntax(plugins)
    return []
  } catch (error) {
    const reason = `Pages are read without the syntax of \`remarkPlugins\`, as one of them failed: ${String(error)}`
    return [{file, line: 1, reason, ruleId: 'broken-config'}]
  }
}

function isConfigError(error: unknown): error is ConfigError {
  return error instanceof Error && error.name === 'ConfigError'
}

function placeOf({file, line}: Partial<ConfigProblem>, config: string): Pick<ConfigProblem, 'file' | 'line'> {
  return {file: file ?? config, line: line ?? 1}
}

async function answer({callId, method, argument}: Call): Promise<Answer> {
  try {
    return {callId, result: await Reflect.apply(calls[method], undefined, [argument])}
  } catch (error) {
    console.error(error)
    return {callId, error: messageOf(error)}
  }
}

const exit = refuseExit()
// From a timer or a promise that a config left behind.
process.on('uncaughtException', (error) => console.error(error))
process.on('disconnect', () => exit())
process.on('message', async (call: Call) => process.send?.(await answer(call)))
