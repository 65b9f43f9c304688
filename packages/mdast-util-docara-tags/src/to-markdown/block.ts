import type {TagSpec} from 'docara-tag-registry'
import {escapeRegex} from 'docara-tag-registry/internal'
import type {Parents, RootContent} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'
import type {LineGrammar} from 'micromark-extension-docara-tags/internal'
import {closeMarkerOf} from '../close-marker.js'
import type {CustomTagNode} from '../nodes.js'
import {writeOpenMarker} from './open-marker.js'
import {unwritable} from './unwritable.js'

export function writeBlockTag(node: CustomTagNode, grammar: LineGrammar, state: State, info: Info): string {
  const spec = grammar.registry.get(node.name)
  const open = writeOpenMarker(node, grammar, node.meta?.innerRaw)
  if (node.meta?.innerRaw !== undefined) return open
  if (spec?.closeRegex === null) {
    return node.children?.length ? unwritable(node, 'a single-line tag has no body for its children') : open
  }

  const close = writeCloseMarker(node, spec, grammar)
  const raw = node.meta?.raw ?? (spec?.isContainer === false ? plainText(node) : undefined)
  if (raw !== undefined) {
    if (spec && raw.split(/\r\n?|\n/).some((line) => grammar.closes(spec, line.replace(/^[\t ]+/, '')))) {
      unwritable(node, 'its body holds its own close line')
    }
    return raw ? `${open}\n${raw}\n${close}` : `${open}\n${close}`
  }

  const tracker = state.createTracker(info)
  tracker.move(`${open}\n`)
  const body = writeBody(node, state, {...info, ...tracker.current()})
  if (endsInOpenComment(node)) return `${open}\n${body}`
  // An HTML block that a close line ended has that line ending in its value. In a quote, a `>` would follow it.
  if (endsInLineEnding(node)) return `${open}\n${body.slice(0, body.search(/[\r\n][ >]*$/) + 1)}${close}`
  return body ? `${open}\n${body}\n${close}` : `${open}\n${close}`
}

function writeBody(node: CustomTagNode, state: State, info: Info): string {
  // JSX indents itself by the elements on the stack, but the element around this tag indents all of it already.
  const {stack} = state
  state.stack = [...stack.filter((construct: string) => construct !== 'mdxJsxFlowElement'), 'customTag']
  // In a tag, a marker in indented code would count as one.
  const {fences} = state.options
  state.options.fences = true
  // Text has its own escapes. This keeps a line of a code span from closing the tag.
  state.unsafe.push({character: '!', atBreak: true, after: `end${escapeRegex(node.name)}\\s`})
  const body = state.containerFlow({...node, children: (node.children ?? []).map(withoutLeadingTab)}, info)
  state.unsafe.pop()
  state.options.fences = fences
  state.stack = stack
  return body
}

// The body has lost its indentation, so a tab that was narrow there would now make code.
function withoutLeadingTab<Child extends RootContent>(child: Child): Child {
  return child.type === 'html' ? {...child, value: child.value.replace(/^ *\t[\t ]*/, '')} : child
}

function endsInLineEnding(parent: Parents): boolean {
  const last = parent.children?.at(-1)
  if (last?.type === 'html') return /[\r\n]$/.test(last.value)
  return (last?.type === 'blockquote' || last?.type === 'list' || last?.type === 'listItem') && endsInLineEnding(last)
}

function writeCloseMarker(node: CustomTagNode, spec: TagSpec | undefined, grammar: LineGrammar): string {
  if (!spec) return `!end${node.name}`
  const written = node.data?.docaraTag?.close
  if (written && grammar.closes(spec, written)) return written
  return closeMarkerOf(spec) ?? unwritable(node, `no line is known that matches \`${spec.closeRegex}\``)
}

// A plugin may give a tag whose body is text a text node in place of `meta.raw`.
function plainText({children = []}: {children?: RootContent[]}): string | undefined {
  const values = children.map((child) => (child.type === 'text' ? child.value : undefined))
  return values.includes(undefined) ? undefined : values.join('')
}

// Such a comment would swallow the close line, and one more at each pass.
function endsInOpenComment(node: CustomTagNode): boolean {
  const last = node.children?.at(-1)
  if (last?.type === 'customTag') return endsInOpenComment(last)
  return last?.type === 'html' && /^\s*<!--/.test(last.value) && !last.value.includes('-->')
}
