import {readFileSync} from 'node:fs'
import {MDXRemote} from 'next-mdx-remote/rsc'
import docaraTags from 'remark-docara-tags/auto'

export default function Page() {
  const path = 'content/guide.mdx'
  return <MDXRemote source={{path, value: readFileSync(path)}} options={{mdxOptions: {remarkPlugins: [docaraTags]}}} />
}
