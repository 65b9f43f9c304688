// Makes tags of the Markdown files that a config's `tags` names.
import {basename, dirname, isAbsolute, join, resolve} from 'node:path'
import {defineTag, type Page, type Tag, toSpec} from 'docara-tag-registry'
import {type InvalidTag, messageOf, readsOwnMarker} from 'docara-tag-registry/internal'
import type {Reader} from '../core/expansion-types.js'
import {pageStateOf} from '../core/page-state.js'
import {type TagFile, withTagFile} from '../core/tag-file.js'
import {variableNamesIn} from '../core/variable-names.js'
import {isFile, statOf} from '../files/paths.js'
import {Fault} from './fault.js'
import type {Sources} from './sources.js'
import {type Fields, readDefinition, schemaOf} from './tag-fields.js'

const markdown = /\.mdx?$/i
const codeOrComment = /^ *(`{3,}|~{3,}).*?^ *\1|(`+)[^\n]*?\2|<!--.*?-->|\{\/\*.*?\*\/\}/gms
const ofReuse = /^(?:include|snippet|var|if|elseif|else|body|expanded-tag)$/

const bodyTag: Tag = defineTag({
  type: 'body',
  description: 'In the file of a tag, the place of its body.',
  openRegex: /^!body\s*$/,
  closeRegex: null,
  [readsOwnMarker]: true,
  expand(node, page) {
    const body = pageStateOf(page.file).reader?.bodyAt(node)
    if (!body) page.warn('`!body` belongs in the file of a tag, so here it stays text')
    return body ?? {type: 'text', value: '!body'}
  }
})

const expandedTag: Tag = defineTag({
  type: 'expanded-tag',
  description: 'The element of the tag in Markdown that `of` names, around its text. `expand: true` writes this.',
  expand: (node, page) => readerOf(page).restoreWrapper(node)
})

/** Only a project that has tags in Markdown gets these. */
export const supportingTags: readonly Tag[] = [bodyTag, expandedTag]

function readerOf({file}: Page): Reader {
  const {reader} = pageStateOf(file)
  if (!reader) throw new Error('a tag in Markdown needs remark-docara-tags/reuse, or `reuse` in the config')
  return reader
}

export function isPath(name: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(name) || isAbsolute(name) || markdown.test(name) || name.startsWith('@')
}

/** The file or folder that `name` stands for, from the config's folder or in an installed package. */
export function findTagPath(name: string, root: string, sources: Sources): string | undefined {
  const paths = [resolve(root, name)]
  for (let folder = root; /^[^./]/.test(name) && folder !== dirname(folder); folder = dirname(folder))
    paths.push(join(folder, 'node_modules', name))
  const found = paths.find((path) => statOf(path))
  if (!found) for (const path of paths) sources.list(path)
  return found
}

/** A folder may also hold a readme, and parts whose names start with `_`. */
export function tagFilesAt(path: string, sources: Sources): string[] {
  if (isFile(path)) return [path]
  const names = sources.list(path).filter((name) => markdown.test(name) && !/^(?:[_.]|readme\.)/i.test(name))
  return names.map((name) => join(path, name)).filter(isFile)
}

/** A page's author gives the values, so they are filled only into attributes that can run nothing. */
function faultOfFilled(key: string, value: string, declared: Fields['attributes']): string | undefined {
  if (!/^(?:class|id|title|(?:data|aria)-.+)$/.test(key))
    return `In \`baseAttrs\`, \`!var\` works in \`class\`, \`id\`, \`title\`, \`data-*\` and \`aria-*\`, and not in \`${key}\`.`
  const unknown = [...variableNamesIn(value)].find((name) => !Object.hasOwn(declared, name))
  return unknown && `In \`baseAttrs\`, \`!var\` must name one of the \`attributes\`, and \`${unknown}\` is none.`
}

export function readMarkdownTag(path: string, sources: Sources): Tag {
  const type = basename(path).replace(markdown, '').normalize()
  const source = sources.read(path)
  if (!/^\p{L}[\p{L}\p{M}\d_-]*$/u.test(type) || ofReuse.test(type)) {
    const cause = ofReuse.test(type)
      ? 'reuse has a tag of that name'
      : 'a name starts with a letter, and has only letters, digits, `-` and `_`'
    throw new Fault({file: path, line: 1}, `\`${type}\` cannot be the name of a tag, as ${cause}. Rename the file.`)
  }

  const {
    fields: {attributes, ...fields},
    text,
    lineOf
  } = readDefinition(source, path)
  const {titleAttr = ''} = fields
  const declared: Fields['attributes'] = {...(titleAttr && {[titleAttr]: {}}), ...attributes}
  const filled = Object.entries(fields.baseAttrs ?? {}).filter(([, value]) => String(value).includes('!var['))
  for (const [key, value] of filled) {
    const fault = faultOfFilled(key, String(value), declared)
    if (fault) throw new Fault({file: path, line: lineOf('baseAttrs', key)}, fault)
  }
  const file: TagFile = {
    path,
    text,
    defaults: Object.fromEntries(Object.entries(declared).map(([name, one]) => [name, one.default ?? ''])),
    consumed: [...variableNamesIn([text, ...filled.map(([, value]) => value)].join('\n'))].filter(
      (name) => name !== 'id' && !Object.hasOwn(fields.baseAttrs ?? {}, name)
    ),
    filledAttrs: filled.map(([key]) => key),
    flags: Object.keys(declared).filter((name) => declared[name]?.default === 'false'),
    bodies: text.replace(codeOrComment, '').match(/(?<!\\)(?:\\\\)*!body(?![\p{L}\d_-])/gu)?.length ?? 0,
    hasWrapper: fields.htmlTag !== undefined
  }
  const expand: Tag['expand'] = (node, page) => readerOf(page).fillTagFile(node, file)
  // With no body to go to, the text of `!term[CLI]` is its title.
  const attrsFilter: Tag['attrsFilter'] = (attrs, {innerRaw}) => (innerRaw ? {...attrs, [titleAttr]: innerRaw} : attrs)
  const tag: Tag = {
    type,
    ...fields,
    flags: file.flags,
    ...(file.bodies === 0 && {closeRegex: null, ...(titleAttr && {attrsFilter})}),
    attrsSchema: schemaOf(declared),
    expand: withTagFile(expand, file)
  }
  try {
    toSpec(tag)
    return defineTag(tag)
  } catch (error) {
    const {field = ''}: InvalidTag = Object(error)
    throw new Fault({file: path, line: lineOf(field)}, `${messageOf(error)}.`)
  }
}
