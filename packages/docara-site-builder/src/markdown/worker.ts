import {Tinypool} from 'tinypool'
import {type CodeRequest, loadCode} from '../config/site-code.js'
import {type Document, type Job, refuseExit} from './document.js'
import {createPageRenderer, type PipelineOptions} from './pipeline.js'

export interface WorkerData extends Omit<PipelineOptions, 'code'> {
  request: CodeRequest | undefined
}

// The pool would wait for good for a worker that a tag has ended.
process.exit = refuseExit

const {request, ...options}: WorkerData = Tinypool.workerData
const loading = Promise.resolve(request && loadCode(request)).then((code) => createPageRenderer({...options, code}))
// A failure is reported by the tasks that await it.
loading.catch(() => undefined)

export default async function renderAll(jobs: Job[]): Promise<Document[]> {
  const render = await loading
  const documents: Document[] = []
  for (const job of jobs) documents.push(await render(job))
  return documents
}
