// Adds a menu entry to a settings file by inserting text, so that the rest stays as it was written.
import {isCollection, isMap, isScalar, isSeq, type Node, parseDocument, stringify} from 'yaml'
import {InputError} from '../problems.js'
import {evaluate, returnedArray} from '../read/php.js'
import type {PhpNode} from '../read/php-node.js'
import {isBlank, parseData} from '../read/php-or-yaml.js'
import {withPlainSpaces} from '../read/yaml.js'

function insert(text: string, offset: number, addition: string): string {
  return text.slice(0, offset) + addition + text.slice(offset)
}

/** What stands on a line before an offset. */
function lineBefore(text: string, offset: number): string {
  return text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset)
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(lineBefore(text, offset))?.[0] ?? ''
}

/** `lines` make one item. */
function appendToPhpArray(text: string, array: PhpNode, lines: string[], eol: string): string {
  const last = array.items?.at(-1)
  const closer = array.loc.end.offset - 1
  const beforeCloser = lineBefore(text, closer)
  const isOnOwnLine = last && lineBefore(text, last.loc.start.offset).trim() === ''
  const indent = isOnOwnLine ? indentAt(text, last.loc.start.offset) : `${indentAt(text, closer)}    `
  const extended =
    beforeCloser.trim() === ''
      ? insert(text, closer - beforeCloser.length, `${lines.map((line) => indent + line).join(eol)},${eol}`)
      : insert(text, closer, (last ? ' ' : '') + lines.map((line) => line.trim()).join(''))
  if (!last) return extended
  const afterLast = text.slice(last.loc.end.offset, closer).replace(/\/\*.*?\*\/|(?:\/\/|#)[^\n]*/gs, '')
  return afterLast.includes(',') ? extended : insert(extended, last.loc.end.offset, ',')
}

function addToPhp(text: string, file: string, key: string, label: string, eol: string): string {
  const quote = (value: string): string => `'${value.replace(/['\\]/g, '\\$&')}'`
  const entry = `${quote(key)} => ${quote(label)}`
  if (isBlank(text))
    return addToPhp(`${text.trim() || '<?php'}${eol}${eol}return [${eol}];${eol}`, file, key, label, eol)
  const settings = returnedArray(text, file)
  const menu = settings.items?.findLast((item) => item.key && evaluate(item.key) === 'menu')?.value as
    | PhpNode
    | undefined
  if (!menu) return appendToPhpArray(text, settings, ["'menu' => [", `    ${entry},`, ']'], eol)
  return menu.kind === 'array' ? appendToPhpArray(text, menu, [entry], eol) : text
}

function addToYaml(text: string, key: string, label: string, eol: string): string {
  const {contents} = parseDocument(text)
  const pair = isMap(contents) ? contents.items.find((item) => String(item.key) === 'menu') : undefined
  const menu = pair?.value
  const scalar = (value: string): string =>
    /[,[\]{}]/.test(value) ? JSON.stringify(value) : stringify(value, {lineWidth: 0}).trim()
  const entry = isSeq(menu) ? scalar(key) : `${scalar(key)}: ${scalar(label)}`

  const addInBraces = ({range}: Node, addition: string): string => {
    const before = text.slice(0, (range?.[1] ?? 0) - 1).trimEnd()
    return insert(text, before.length, /[,[{]$/.test(before) ? addition : `, ${addition}`)
  }
  const addLineAfter = (offset: number, line: string): string => {
    const end = text.indexOf('\n', offset - 1)
    return end < 0 ? text + (text ? eol : '') + line + eol : insert(text, end + 1, line + eol)
  }

  if (isCollection(menu) && menu.flow) return addInBraces(menu, entry)
  if (isCollection(menu))
    return addLineAfter(menu.range[1], indentAt(text, menu.range[0]) + (isSeq(menu) ? '- ' : '') + entry)
  if (pair) return isScalar(menu) && menu.source === '' ? addLineAfter(pair.key.range[1], `  ${entry}`) : text
  if (isMap(contents) && contents.flow) return addInBraces(contents, `menu: {${entry}}`)
  return addLineAfter(text.length, `menu:${eol}  ${entry}`)
}

function listsKey(text: string, file: string, key: string): boolean {
  const menu = parseData(text, file).find((entry) => entry.key === 'menu')?.value
  return (
    Array.isArray(menu) &&
    menu.some((entry) => String(entry.key ?? entry.spelling ?? entry.value).normalize() === key.normalize())
  )
}

/** A settings file's text with the entry at the end of its menu, unless the key is there already. */
export function withMenuEntry(original: string, file: string, key: string, label: string): string {
  const bare = original.replace(/^\uFEFF/, '')
  const text = file.endsWith('.php') ? bare : withPlainSpaces(bare, file)
  if (listsKey(text, file, key)) return original
  const eol = text.includes('\r\n') ? '\r\n' : '\n'
  const edited = file.endsWith('.php') ? addToPhp(text, file, key, label, eol) : addToYaml(text, key, label, eol)
  if (listsKey(edited, file, key)) return (bare === original ? '' : '\uFEFF') + edited
  throw new InputError({file}, 'Cannot add an entry to this menu, so nothing was written. Make "menu" a literal list.')
}
