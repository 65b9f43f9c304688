// A process that holds the tags of one load of one config. All of the user's code runs here, where it can be stopped.
import {isThenable, messageOf} from 'docara-tag-registry/internal'
import {type ConfigError, type LoadedConfig, loadConfig} from 'remark-docara-tags/config'
import {loadConfigSync, unsavedTexts} from 'remark-docara-tags/internal-editor'
import {modules} from '../own-modules.js'
import {refuseExit} from '../refuse-exit.js'
import {type Build, createBuild} from './build.js'
import type {LoadResult, Outcome, PreviewCall, PreviewCalls, WorkerMessage} from './worker-calls.js'

let inputs: Partial<Pick<LoadedConfig, 'isCurrent'>> = {}
let build: Build | undefined

const calls: PreviewCalls = {
  load(config) {
    try {
      return adopt(loadConfigSync(config, {modules}))
    } catch (error) {
      const failure = error as ConfigError & {needsAsync?: boolean}
      return failure.needsAsync ? loadConfig(config, {modules}).then(adopt, report) : report(failure)
    }
  },

  isCurrent: () => inputs.isCurrent?.() ?? false,

  build(request) {
    if (!build) throw new Error('No config is loaded.')
    unsavedTexts.clear()
    for (const [path, text] of request.unsavedTexts) unsavedTexts.set(path, text)
    return build(request.text, request.path)
  }
}

function adopt(loaded: LoadedConfig): LoadResult {
  inputs = loaded
  try {
    build = createBuild(loaded)
    return {files: loaded.files}
  } catch (error) {
    return {files: loaded.files, error: messageOf(error)}
  }
}

function report(error: ConfigError): LoadResult {
  inputs = error
  return {files: error.files ?? [], error: messageOf(error)}
}

function send(message: WorkerMessage): void {
  process.send?.(message)
}

process.on('message', async ({callId, method, argument}: PreviewCall) => {
  const answer = (outcome: Outcome<unknown>): void => send({kind: 'answer', callId, json: JSON.stringify(outcome)})
  try {
    const result: unknown = Reflect.apply(calls[method], undefined, [argument])
    if (!isThenable(result)) return answer({result})
    send({kind: 'waiting', callId})
    answer({result: await result})
  } catch (error) {
    answer({failure: messageOf(error)})
  }
})
// From a timer or a promise that the user's code left behind. The tags still work.
process.on('uncaughtException', (error) => send({kind: 'thrown', reason: messageOf(error)}))
const exit = refuseExit()
process.on('disconnect', () => exit())
