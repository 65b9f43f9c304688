// The plugins before ours change the page's text. So its references into parts are settled before they run, as a block
// that is parsed again later would lose their changes.

import {createRegistry} from 'docara-tag-registry'
import {readsOwnMarker, type Settings} from 'docara-tag-registry/internal'
import {VFile} from 'vfile'
import {attempt} from '../core/attempt.js'
import {expandTags} from '../core/expand.js'
import type {Expansion} from '../core/expansion-types.js'
import {pageStateOf} from '../core/page-state.js'
import {tagFileOf} from '../core/tag-file.js'
import {hasLooseBracket, labelsDefinedIn} from './labels.js'
import type {ReuseSettings} from './options.js'
import {placedCopy} from './parts.js'
import {createReuse, PageReader} from './reader.js'

export function foreseeLabels(expansion: Expansion, reuse: ReuseSettings): void {
  const {tree, source, file, settings} = expansion
  if (!source.includes('!include') || !hasLooseBracket(tree)) return

  const copy = placedCopy(tree, settings.tags)
  const scratch = new VFile({cwd: file.cwd, history: file.history, data: file.data, value: source})
  const trial = {...expansion, tree: copy, file: scratch, settings: withReuseHooksOnly(settings)}
  // What fails here fails again in its turn.
  const labels = attempt(() => expandTags(trial, createReuse(reuse)) ?? labelsDefinedIn(copy))
  if (!(labels instanceof Set)) return
  new PageReader(expansion, reuse).readWithLabels(tree, labels)
  pageStateOf(file).labels = labels
}

/** A project's own hooks may wait, or count their calls. Those of reuse and of tags in Markdown do neither. */
export function withReuseHooksOnly(settings: Settings): Settings {
  const specs = settings.tags
    .getSpecs()
    .map((spec) => (spec[readsOwnMarker] || tagFileOf(spec) ? spec : {...spec, expand: undefined}))
  return {...settings, tags: createRegistry(specs)}
}
