// A chat's answer in two libraries. The test types into it through `show`.
import {flushSync} from 'react-dom'
import {createRoot} from 'react-dom/client'
import Markdown from 'react-markdown'
import rehypeSanitize from 'rehype-sanitize'
import remarkDocaraTags from 'remark-docara-tags/render'
import {sanitizeSchema} from 'remark-docara-tags/tags'
import {defaultRehypePlugins, defaultRemarkPlugins, Streamdown} from 'streamdown'
import 'remark-docara-tags/style.css'

function Answer({text, streaming}) {
  return <Markdown remarkPlugins={[[remarkDocaraTags, {streaming}]]}>{text}</Markdown>
}

const {raw, undoubleClobberPrefix} = defaultRehypePlugins
const settings = {
  remarkPlugins: [...Object.values(defaultRemarkPlugins), [remarkDocaraTags, {streaming: true}]],
  rehypePlugins: [raw, [rehypeSanitize, sanitizeSchema], undoubleClobberPrefix],
  parseMarkdownIntoBlocksFn: (text) => [text],
  parseIncompleteMarkdown: false
}

function StreamdownAnswer({text, streaming}) {
  return <Streamdown {...settings}>{streaming ? text : `${text}\n`}</Streamdown>
}

const App = {'#react-markdown': Answer, '#streamdown': StreamdownAnswer}[location.hash]
const root = createRoot(document.querySelector('main'))

globalThis.show = async (text, streaming) => {
  flushSync(() => root.render(<App text={text} streaming={streaming} />))
  // streamdown renders in a transition.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
}
