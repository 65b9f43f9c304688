import {defaultSchema, type Schema} from 'hast-util-sanitize'

type Rule = NonNullable<Schema['attributes']>[string][number]

const classes: Rule = [
  'className',
  /^docara-(?:badge|callout(?:-title)?|card(?:s|-link|-title)?|code-tab|details|figure|icon|kbd|steps|tab(?:s|-label|-title)?|title|video)$/,
  /^(?:example|links|files(?:-[a-z]+)?|sf-badge[\w-]*)$/,
  // Docara's utility classes on `!example` and `!rtags`.
  /^(?:overflow-hidden|radius-1\/2|overflow-x-auto|flex|flex-wrap|gap-1\/3)$/
]
const wrapper: Rule[] = [classes, 'ariaLabel', 'dataKind', ['role', 'note', 'group']]

// What draws an icon. Nothing here loads, links or runs.
const shapes = 'svg g path circle ellipse rect line polyline polygon'.split(' ')
const drawing: Rule[] = [
  ...'viewBox d x y x1 y1 x2 y2 cx cy r rx ry points transform opacity clipRule fillRule fillOpacity'.split(' '),
  ...'strokeWidth strokeLineCap strokeLineJoin strokeMiterLimit strokeOpacity strokeDashArray strokeDashOffset'.split(
    ' '
  ),
  ['fill', /^#?\w+$/],
  ['stroke', /^#?\w+$/]
]

const added: Record<string, Rule[]> = {
  ...Object.fromEntries(shapes.map((name) => [name, drawing])),
  a: [classes, ['target', '_blank'], ['rel', 'noopener', 'noreferrer', 'nofollow'], 'download'],
  aside: wrapper,
  details: wrapper,
  div: [...wrapper, 'dataSync', 'dataColumns'],
  figcaption: [],
  figure: wrapper,
  input: [['type', 'radio']],
  kbd: [classes],
  label: [classes, 'dataSelected'],
  li: [classes, 'ariaCurrent'],
  p: [classes],
  section: wrapper,
  span: [...wrapper, ['ariaHidden', 'true']],
  summary: [classes],
  track: ['default', 'kind', 'src', 'srcLang'],
  video: [classes, 'ariaLabel', 'autoPlay', 'controls', 'loop', 'muted', 'playsInline', 'poster', 'preload', 'src']
}

/** rehype-sanitize's default schema, and what the tags of this package need besides. */
export const sanitizeSchema: Schema = {
  ...defaultSchema,
  tagNames: [...new Set([...(defaultSchema.tagNames ?? []), ...Object.keys(added)])],
  attributes: {
    ...defaultSchema.attributes,
    ...Object.fromEntries(
      Object.entries(added).map(([name, rules]) => [
        name,
        merge([...(defaultSchema.attributes?.[name] ?? []), ...rules])
      ])
    )
  },
  protocols: {...defaultSchema.protocols, poster: ['http', 'https']},
  // The default would also disable the tabs' radio buttons. A task list's boxes come disabled.
  required: {...defaultSchema.required, input: {type: 'checkbox'}}
}

/** The sanitizer reads only the first rule for a property, so the values of two are joined. */
function merge(rules: Rule[]): Rule[] {
  const byName = new Map<string, Rule>()
  for (const rule of rules) {
    const name = typeof rule === 'string' ? rule : rule[0]
    const earlier = byName.get(name)
    byName.set(name, Array.isArray(earlier) && Array.isArray(rule) ? [...earlier, ...rule.slice(1)] : rule)
  }
  return [...byName.values()]
}
