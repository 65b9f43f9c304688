import 'fumadocs-ui/style.css'
import 'remark-docara-tags/style.css'
import {DocsLayout} from 'fumadocs-ui/layouts/docs'
import {RootProvider} from 'fumadocs-ui/provider/next'
import {source} from '../source.js'

export default function Layout({children}) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>
        <RootProvider>
          <DocsLayout nav={{url: '/all'}} tree={source.getPageTree()}>
            {children}
          </DocsLayout>
        </RootProvider>
      </body>
    </html>
  )
}
