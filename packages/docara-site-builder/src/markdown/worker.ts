import {setImmediate as nextTurn} from 'node:timers/promises'
import {type CodeRequest, loadCode} from '../config/site-code.js'
import {importAtOnce} from '../import-at-once.js'
import {type Document, type Job, refuseExit} from './document.js'
import type {PipelineOptions} from './pipeline.js'

export interface WorkerData extends Omit<PipelineOptions, 'code'> {
  request: CodeRequest | undefined
}

/** A worker may start before the config is read, so each task brings what it needs. All of a pool's bring the same. */
export interface Task {
  data: WorkerData
  jobs: Job[]
}

// The pool would wait for good for a worker that a tag has ended.
process.exit = refuseExit

const {createPageRenderer} = await importAtOnce<typeof import('./pipeline.js')>(new URL('pipeline.js', import.meta.url))
let loading: Promise<(job: Job) => Promise<Document>> | undefined
/** Tasks that started in one turn would all end together, and the main thread would wait that long for its first pages. */
let turn: Promise<unknown> = Promise.resolve()

async function load({request, ...options}: WorkerData): Promise<(job: Job) => Promise<Document>> {
  return createPageRenderer({...options, code: request && (await loadCode(request))})
}

export default async function renderAll(task: Task): Promise<Document[]> {
  loading ??= load(task.data)
  const render = await loading
  turn = turn.then(() => nextTurn())
  await turn
  const documents: Document[] = []
  for (const job of task.jobs) documents.push(await render(job))
  return documents
}
