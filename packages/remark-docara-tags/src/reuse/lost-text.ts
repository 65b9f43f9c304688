// Tells of what the marker of a tag in Markdown has, and the tag's file has no place for.
import type {Page, TagRegistry} from 'docara-tag-registry'
import type {TagNode} from 'mdast-util-docara-tags/internal'
import {createMessage} from 'micromark-extension-docara-tags/internal'
import {addMessage} from '../core/messages.js'
import type {TagFile} from '../core/tag-file.js'
import {variableNamesIn} from '../core/variable-names.js'

export function warnOfLostText(
  {name, meta, attrs, position}: TagNode,
  file: TagFile,
  tags: TagRegistry,
  page: Page
): void {
  const {titleAttr, baseAttrs = {}} = tags.get(name) ?? {}
  const lost = meta.args.join(' ') || (file.bodies > 0 ? '' : meta.innerRaw)
  if (lost && !titleAttr) page.warn(`\`${lost}\` does not show, as the file of \`!${name}\` has no \`titleAttr\``)
  const swallowed = Object.keys(file.defaults).find((key) => titleAttr && attrs[titleAttr]?.includes(` ${key}=`))
  if (swallowed && meta.innerRaw === undefined && !/["'“]/.test(meta.attrStr.split(` ${swallowed}=`, 1)[0] ?? ''))
    page.warn(
      `\`${swallowed}=\` stands before a loose word, so it is read as a part of \`${titleAttr}\`. Mend that word, or use quotes`
    )
  const given = Object.keys(attrs).filter((key) => !(key in file.defaults) && attrs[key] !== baseAttrs[key])
  for (const key of file.hasWrapper ? [] : given.filter((one) => !variableNamesIn(file.text).has(one))) {
    const reason = `The file of \`!${name}\` does not use \`${key}\`, and has no \`htmlTag\` whose element could take it`
    // A part or a tag in the file may read it.
    const fatal = /^(?:id|class)$/.test(key) && !file.text.includes('!include') ? false : undefined
    addMessage(page.file, Object.assign(createMessage('unused-attribute', reason, position), {fatal}))
  }
}
