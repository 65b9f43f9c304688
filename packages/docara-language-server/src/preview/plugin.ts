// The preview runs no script of the page, and does not notice when another program changes a file outside the open
// folders. A part, a group of tabs and a closed `!details` each scroll as one block. markdown-it gets the text between
// the markers, so the syntax of another extension cannot reach across a marker, or stand in a title on a marker's line.
import type MarkdownIt from 'markdown-it'
import type {Token} from 'markdown-it'
import {errorClass} from './guard.js'
import type {Pages} from './pages.js'
import {createToken, toTokens} from './tokens.js'

/** What VS Code tells markdown-it's renderer. */
interface RenderEnv {
  currentDocument?: {scheme: string; fsPath: string}
}

/**
 * Makes markdown-it show tags. It works at render time: only then does VS Code name the document, and the tokens that
 * it caches, and reads headings from, stay as they are.
 */
export function showTags(md: MarkdownIt, pages: Pages): MarkdownIt {
  const sources = new WeakMap<Token[], string>()
  const parse = md.parse.bind(md)
  const render = md.renderer.render.bind(md.renderer)

  md.parse = (source, env) => {
    const tokens = parse(source, env)
    sources.set(tokens, source)
    return tokens
  }

  md.renderer.render = (tokens, options, env: RenderEnv | undefined) => {
    const text = sources.get(tokens)?.replace(/\r\n?/g, '\n')
    if (text === undefined) return render(tokens, options, env)
    const document = env?.currentDocument
    const {tree, error} = pages.get(text, document?.scheme === 'file' ? document.fsPath : undefined)
    const page = tree ? toTokens(md, tree, text.split('\n').length) : tokens
    if (!error) return render(page, options, env)
    const content = `<p class="${errorClass}">${md.utils.escapeHtml(error)}</p>\n`
    return render([createToken(md, 'html_inline', {content}), ...page], options, env)
  }
  return md
}
