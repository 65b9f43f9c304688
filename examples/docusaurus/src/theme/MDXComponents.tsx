import MDXComponents from '@theme-original/MDXComponents'
import type {ReactNode} from 'react'

function Panel({title, children}: {title?: string; children?: ReactNode}): ReactNode {
  return <section aria-label={title}>{children}</section>
}

export default {...MDXComponents, Panel}
