// Tells whether a `collections.php` does what the one in Docara's manual does, however it is laid out and named.
import {hash} from '../hash.js'
import {phpStatements} from '../read/php.js'

const stockFingerprint = 'R7qIEVaa6SybarQEf4iUT2'

const ignoredKinds = /^(?:usegroup|declare|noop|inline)$/
const ignoredFields =
  /^(?:loc|raw|isDoubleQuote|shortForm|uses|nullable|isStatic|curly|syntax|resolution|parenthesizedExpression|\w+Comments)$/

type Tree = Record<string, unknown>

/** A tree of PHP without what cannot change its effect. `names` numbers the variables as they appear. */
function essence(value: unknown, names: string[]): unknown {
  if (Array.isArray(value)) {
    const textOfKey = (item: Tree): string => String((item?.key as Tree | undefined)?.value ?? '')
    return value
      .filter((item: Tree) => !ignoredKinds.test(String(item?.kind)))
      .sort((a, b) => textOfKey(a).localeCompare(textOfKey(b), 'en'))
      .map((item) => essence(item, names))
  }
  if (!value || typeof value !== 'object') return value
  const node = value as Tree
  const name = String((node.name as Tree | undefined)?.name ?? node.name)
  if ((node.kind === 'variable' && !name.startsWith('_')) || node.kind === 'parameter') {
    return names.includes(name) ? names.indexOf(name) : names.push(name) - 1
  }
  if (node.kind === 'closure' || node.kind === 'arrowfunc') {
    const body = node.body as Tree
    const statements = node.kind === 'closure' ? body.children : [{kind: 'return', expr: body}]
    return essence([node.arguments, statements], [...names])
  }
  const fields = Object.entries(node).filter(([key, field]) => !ignoredFields.test(key) && field)
  return fields.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, field]) => [key, essence(field, names)])
}

function fingerprintOf(text: string, file: string): string {
  return hash(JSON.stringify(essence(phpStatements(text, file), [])))
}

export function isStockLoader(text: string, file: string): boolean {
  try {
    return fingerprintOf(text, file) === stockFingerprint
  } catch {
    return false
  }
}
