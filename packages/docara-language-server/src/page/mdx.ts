import {Parser} from 'acorn'
import jsx from 'acorn-jsx'
import {mdx} from 'micromark-extension-mdx'
import {mdxjsEsm} from 'micromark-extension-mdxjs-esm'
import type {Construct, ConstructRecord, Extension} from 'micromark-util-types'
import {VFileMessage} from 'vfile-message'
import type {Dialect} from './parse.js'

// Expressions are told by their braces alone, so one that is half typed is still an expression.
const syntax = [mdx(), mdxjsEsm({acorn: Parser.extend(jsx())})]

// Each costs a parse. After these, all JSX and JavaScript of the page is read as text.
const maxFaults = 5

/** MDX, in which a JSX tag, an expression or an `import` that does not parse is read as text. */
export const forgivingMdx: Dialect = (parse) => {
  const faults = new Set<number>()
  let lastStart = -1

  const forgiving = (construct: Construct): Construct => ({
    ...construct,
    tokenize(effects, ok, nok) {
      const {offset} = this.now()
      if (faults.has(offset)) return nok
      lastStart = offset
      return construct.tokenize.call(this, effects, ok, nok)
    }
  })
  const wrap = (record: ConstructRecord = {}): ConstructRecord =>
    Object.fromEntries(Object.entries(record).map(([code, list = []]) => [code, [list].flat().map(forgiving)]))
  const extensions = syntax.map((one): Extension => ({...one, flow: wrap(one.flow), text: wrap(one.text)}))

  for (let attempt = 0; attempt <= maxFaults; attempt++) {
    try {
      return parse(extensions)
    } catch (error) {
      if (!(error instanceof VFileMessage)) throw error
      faults.add(lastStart)
    }
  }
  return parse(extensions.map((one) => ({...one, flow: {}, text: {}})))
}
