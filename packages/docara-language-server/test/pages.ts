import {toSettings} from 'docara-tag-registry/internal'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {z} from 'zod'
import {check} from '../dist/features/diagnostics.js'
import {forgivingMdx} from '../dist/page/mdx.js'
import {EditedPage} from '../dist/page/page.js'

export const tags = [
  {type: 'box'},
  {
    type: 'note',
    description: 'A *note*.',
    titleAttr: 'title',
    kinds: ['tip', 'warning'],
    flags: ['open'],
    attrsSchema: z.looseObject({
      size: z.enum(['small', 'very large']).default('small').describe('How big it is'),
      title: z.string().optional()
    })
  },
  {type: 'tabs', allowNestingSame: false},
  {type: 'tab', parent: 'tabs', titleAttr: 'title'},
  {type: 'kbd', htmlTag: 'kbd', attrsSchema: z.looseObject({os: z.enum(['mac', 'linux']).optional()})},
  {type: 'clip', closeRegex: null, attrsSchema: z.looseObject({src: z.string()})},
  {type: 'raw', isContainer: false},
  {
    type: 'aside',
    openRegex: /^:::aside(?:\s+(?<attrs>.*))?$/,
    closeRegex: /^:::$/,
    attrsSchema: z.looseObject({side: z.enum(['left', 'right']).optional()})
  }
]

/** A page and the place of the caret, which `‸` marks. */
export function at(marked, options = {}) {
  const {isMdx, ...settings} = {isMdx: false, tags, ...options}
  const page = new EditedPage(marked.replace('‸', ''), toSettings(settings), isMdx ? forgivingMdx : undefined)
  const offset = Math.max(marked.indexOf('‸'), 0)
  return {page, offset, position: page.positionAt(offset)}
}

const documentOf = ({text}) => TextDocument.create('', '', 0, text)
export const textIn = (page, range) => documentOf(page).getText(range)
export const applyEdits = (page, edits) => TextDocument.applyEdits(documentOf(page), edits)
export const diagnostics = (page) => check(page).own
