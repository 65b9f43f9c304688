import type {MDXComponents} from 'mdx/types'
import type {ReactNode} from 'react'

function Panel({title, children}: {title?: string; children?: ReactNode}): ReactNode {
  return <section aria-label={title}>{children}</section>
}

export function useMDXComponents(): MDXComponents {
  return {Panel}
}
