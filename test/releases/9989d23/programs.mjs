// Written against the release that the folder is named after. Each program returns JSON.
import {h} from 'hastscript'
import {docaraTagsFromMarkdown, docaraTagsToMarkdown, docaraTagWarnings} from 'mdast-util-docara-tags'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import {docaraTags} from 'micromark-extension-docara-tags'
import rehypeStringify from 'rehype-stringify'
import remarkDocaraTags, * as api from 'remark-docara-tags'
import {callout, details, figure, readyMadeTags} from 'remark-docara-tags/tags'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {z} from 'zod'

const shipped = [...api.builtinTags, ...readyMadeTags]
const reader = (tags) => unified().use(remarkParse).use(remarkDocaraTags, {tags})

export function render(page, tags = shipped, plugins = []) {
  const handlers = api.docaraTagHandlers({tags})
  const file = reader(tags).use(plugins).use(remarkRehype, {handlers}).use(rehypeStringify).processSync(page)
  const warnings = file.messages.filter(({fatal}) => fatal === false)
  return {html: String(file), warnings: warnings.map(({ruleId, line}) => `${ruleId}@${line}`)}
}

class Quote extends api.BaseTag {
  type = 'quote'
  // Names that later became fields.
  flags = 'gi'
  description = {en: 'A quote'}
  attrsFilter(attrs, meta) {
    return {...attrs, by: meta.args.join('+')}
  }
  renderer(node, children) {
    return h('figure', children.renderNodes(node.children), h('figcaption', node.attrs.by, this.flags))
  }
}

export const programs = {
  lists: () => [api.builtinTags, readyMadeTags].map((tags) => tags.map(({type}) => type)),
  defaultTags: () =>
    unified()
      .use(remarkParse)
      .use(remarkDocaraTags)
      .parse('!links[a]\n\n!kbd[b]')
      .children.map(({type}) => type),
  ownCard: () =>
    render('!card A .b\n!endcard', [...readyMadeTags, {type: 'card', renderer: (node) => node.meta.args[0]}]),
  classTag: () => render('!quote Anon .a "of old"\nb\n!endquote', [new Quote()]),
  spreadTag: () => render('!aside tip Hi there\na\n!endaside', [{...callout, type: 'aside'}]),
  borrowedHooks: () =>
    render('!fold Two words open\na\n!endfold', [
      {type: 'fold', attrsFilter: details.attrsFilter, renderer: details.renderer}
    ]),
  wrappedFilter: () =>
    render('!figure A map\na\n!endfigure', [
      {...figure, attrsFilter: (attrs, meta) => ({...figure.attrsFilter(attrs, meta), id: meta.args.join('-')})}
    ]),
  schema() {
    const attrsSchema = z.object({n: z.coerce.number().max(4)})
    return render('!grid[]{n=3}\n!grid[]{n=9}', [
      api.defineTag({type: 'grid', attrsSchema, renderer: ({attrs}) => `${attrs.n + 1}`})
    ])
  },
  changingPlugin: () =>
    render('!callout tip A\nb\n!endcallout', shipped, [() => (tree) => api.addClass(tree.children[0], 'c')]),
  nodes: () =>
    reader(shipped)
      .parse('!callout warning Back up .a\n!endcallout\n!details More open\n!video src=a muted\n!links\na')
      .children.flatMap((node) => [node, ...node.children])
      .map(({name, attrs, meta}) => ({name, attrs, meta})),
  writtenBack: () => String(reader(shipped).use(remarkStringify).processSync('!details  More open\n\\!links a\n')),
  nearestName: () =>
    reader(shipped)
      .use(remarkStringify)
      .processSync('!lnks\n!endlnks')
      .messages.map(({actual, expected}) => [actual, expected]),
  functions() {
    const {get, getSpecs} = api.createRegistry([{type: 'a'}, {type: 'a', htmlTag: 'b'}])
    return [
      api.parseAttrs('.a #b c="d e" f'),
      api.mergeAttrs({class: 'a'}, {class: 'b', c: 'd'}),
      api.toProperties({class: 'a b', hidden: '', for: 'c', tag: 'd'}),
      [get('a').htmlTag, getSpecs().length, String(api.toSpec({type: 'a'}).closeRegex)]
    ]
  },
  withoutRemark() {
    const options = {tags: [{type: 'a'}]}
    const tree = fromMarkdown('!a .b\nc', {
      extensions: [docaraTags(options)],
      mdastExtensions: [docaraTagsFromMarkdown(options)]
    })
    return [toMarkdown(tree, {extensions: [docaraTagsToMarkdown(options)]}), docaraTagWarnings(tree).map(String)]
  }
}
