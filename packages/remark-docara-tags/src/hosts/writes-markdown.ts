// Tells what a pipeline ends in without calling its compiler, which may be slow, asynchronous or have effects.
import {type Compiler, type Processor, unified} from 'unified'

/** By the field that it reads, which outlasts minifying. */
const isStringify = (compiler: Compiler | undefined): boolean => String(compiler).includes('toMarkdownExtensions')

/** Whether `compiler`, the processor's own, is that of remark-stringify or wraps it. */
export function writesMarkdown({attachers}: Processor, compiler: Compiler | undefined): boolean {
  if (isStringify(compiler)) return true
  if (!attachers.some(([{name}]) => name === 'remarkStringify')) return false

  // A later plugin has set the compiler. On a copy of the processor, one that wraps it is seen to read it first.
  let current: Compiler | undefined
  let isRead = false
  let isMarkdown = false
  const copy = Object.defineProperty(unified(), 'compiler', {
    get(): Compiler | undefined {
      isRead = true
      return current
    },
    set(next: Compiler): void {
      isMarkdown = isStringify(next) || (isMarkdown && isRead)
      isRead = false
      current = next
    }
  })
  copy.use([...attachers]).freeze()
  return isMarkdown
}
