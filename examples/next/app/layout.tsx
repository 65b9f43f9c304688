import type {ReactNode} from 'react'
import 'remark-docara-tags/style.css'

export default function Layout({children}: {children: ReactNode}): ReactNode {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
