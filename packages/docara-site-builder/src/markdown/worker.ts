import {setFlagsFromString} from 'node:v8'
import {Tinypool} from 'tinypool'
import {loadTag, type TagSource} from '../config/tags.js'
import type {Document} from './document.js'
import {createRenderer} from './render.js'

// Inlining micromark's many small functions costs V8 more time than it saves in a build.
setFlagsFromString('--no-turbo-inlining')

// The pool would wait for good for a worker that a tag has ended.
process.exit = (): never => {
  throw new Error('A tag must not call process.exit().')
}

const tagSources: TagSource[] = Tinypool.workerData
const loading = Promise.all(tagSources.map(loadTag)).then(createRenderer)
// A failure is reported by the tasks that await it.
loading.catch(() => undefined)

export default async function renderAll(texts: string[]): Promise<Document[]> {
  const render = await loading
  const documents: Document[] = []
  for (const text of texts) documents.push(await render(text))
  return documents
}
