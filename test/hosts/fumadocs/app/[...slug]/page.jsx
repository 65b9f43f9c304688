import {DocsBody, DocsPage, DocsTitle} from 'fumadocs-ui/layouts/docs/page'
import components from 'fumadocs-ui/mdx'
import {ClickCounter, Panel} from '../../components.jsx'
import {source} from '../../source.js'

export const generateStaticParams = () => source.generateParams()

export default async function Page({params}) {
  const {title, toc, body: Body} = source.getPage((await params).slug).data
  return (
    <DocsPage toc={toc}>
      <DocsTitle>{title}</DocsTitle>
      <DocsBody>
        <Body components={{...components, ClickCounter, Panel}} />
      </DocsBody>
    </DocsPage>
  )
}
