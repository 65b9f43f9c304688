import {Tinypool} from 'tinypool'
import {loadTag, type TagSource} from '../config/tags.js'
import type {Document} from './document.js'
import {createRenderer} from './render.js'

const tagSources: TagSource[] = Tinypool.workerData
const render = createRenderer(await Promise.all(tagSources.map(loadTag)))

export default async function renderAll(texts: string[]): Promise<Document[]> {
  const documents: Document[] = []
  for (const text of texts) documents.push(await render(text))
  return documents
}
