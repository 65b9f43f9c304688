import {relative} from 'node:path'
import {lookUp, toText} from 'remark-docara-tags/internal-editor'
import {realPath} from 'remark-docara-tags/internal-files'
import {type Hover, MarkupKind, type Position} from 'vscode-languageserver-types'
import type {EditedPage} from '../page/page.js'
import {headOf, type PageTag, partsOf} from '../page/page-tag.js'
import {type Span, touches} from '../page/span.js'
import {usesOf, variablesOf} from '../reuse/includers.js'
import {nameInCondition, nameInVar} from '../reuse/markers.js'
import {attributesOf} from '../spec/attributes.js'
import {code, describeAttribute, describeTag, paragraphs} from '../spec/describe.js'

/** The description of the tag or attribute at `position`, or the value of the variable. */
export function hover(page: EditedPage, position: Position): Hover | null {
  const offset = page.offsetAt(position)
  const tag = page.tags.findLast(({open, close}) => touches(open, offset) || touches(close, offset))
  const found = aboutVariable(page, offset) ?? (tag && (aboutAttribute(tag, offset) ?? aboutTag(tag, offset)))
  return found ? {contents: {kind: MarkupKind.Markdown, value: found.text}, range: page.rangeOf(found.span)} : null
}

interface Explained {
  span: Span
  text: string
}

function aboutTag(tag: PageTag, offset: number): Explained | undefined {
  const span = [headOf(tag), tag.close].find((marker) => touches(marker, offset))
  return span && {span, text: paragraphs(`**${code(`!${tag.spec.type}`)}**`, describeTag(tag.spec))}
}

function aboutAttribute(tag: PageTag, offset: number): Explained | undefined {
  const part = partsOf(tag).findLast((span) => touches(span, offset))
  const attribute = part?.key === undefined ? undefined : attributesOf(tag.spec).get(part.key)
  if (!part || !attribute) return undefined

  const value = 'value' in part.token ? part.token.value : ''
  const aboutValue = attribute.values.get(value)
  const heading = `**${code(attribute.name)}** of ${code(`!${tag.spec.type}`)}`
  const about = describeAttribute(tag.spec, attribute)
  return {span: part, text: paragraphs(heading, about, aboutValue && `${code(value)}: ${aboutValue}`)}
}

function aboutVariable(page: EditedPage, offset: number): Explained | undefined {
  const reuse = page.home?.reuse
  const span = reuse && (nameInVar(page, offset) ?? nameInCondition(page, offset))
  if (!span || span.start === span.end) return undefined

  const name = page.slice(span)
  const shown = (variables: unknown): string => {
    const value = lookUp(variables, name)
    const text = toText(value)
    return text ? code(text) : value === undefined ? 'not set' : text === '' ? 'empty' : 'no text'
  }
  const uses = usesOf(page)
  const lines = uses.map(
    ({path, variables}) => `- ${shown(variables)} in ${code(relative(realPath(reuse.root), path))}`
  )
  const hasOneValue = new Set(uses.map(({variables}) => shown(variables))).size <= 1
  const heading = `**${code(name)}**`
  const text = hasOneValue
    ? `${heading}: ${shown(variablesOf(page, uses))}`
    : paragraphs(heading, [...new Set(lines)].join('\n'))
  return {span: {start: Math.min(span.start, offset), end: span.end}, text}
}
