// A chat's answer in two libraries. The test types into it through `show`.
import {createContext, useContext, useId} from 'react'
import {flushSync} from 'react-dom'
import {createRoot} from 'react-dom/client'
import Markdown from 'react-markdown'
import rehypeSanitize from 'rehype-sanitize'
import remarkDocaraTags, {joinBlocks} from 'remark-docara-tags/render'
import {sanitizeSchema} from 'remark-docara-tags/tags'
import {defaultRehypePlugins, defaultRemarkPlugins, parseMarkdownIntoBlocks, Streamdown} from 'streamdown'
import 'remark-docara-tags/style.css'

function Answer({text, streaming}) {
  return <Markdown remarkPlugins={[[remarkDocaraTags, {streaming}]]}>{text}</Markdown>
}

const GroupName = createContext()

function Div({node: _, ...props}) {
  const name = useId()
  if (!props.className?.includes('docara-tabs')) return <div {...props} />
  return (
    <GroupName.Provider value={name}>
      <div {...props} />
    </GroupName.Provider>
  )
}

function Input({node: _, ...props}) {
  const name = useContext(GroupName)
  return <input {...props} name={props.type === 'radio' ? name : props.name} />
}

const options = {streaming: true}
const {raw, undoubleClobberPrefix} = defaultRehypePlugins
const settings = {
  remarkPlugins: [...Object.values(defaultRemarkPlugins), [remarkDocaraTags, options]],
  rehypePlugins: [raw, [rehypeSanitize, sanitizeSchema], undoubleClobberPrefix],
  parseMarkdownIntoBlocksFn: (text) => joinBlocks(parseMarkdownIntoBlocks(text), options),
  parseIncompleteMarkdown: false,
  components: {div: Div, input: Input}
}

function StreamdownAnswer({text, streaming}) {
  return <Streamdown {...settings}>{streaming ? text : `${text}\n`}</Streamdown>
}

const asOneBlock = (text) => [text]
const apps = {
  'react-markdown': Answer,
  streamdown: StreamdownAnswer,
  // What the set-up is compared with.
  unsplit: ({text}) => (
    <Streamdown {...settings} parseMarkdownIntoBlocksFn={asOneBlock}>
      {text}
    </Streamdown>
  ),
  plain: ({text}) => <Streamdown>{text}</Streamdown>,
  'plain-unrepaired': ({text}) => <Streamdown parseIncompleteMarkdown={false}>{text}</Streamdown>
}
const root = createRoot(document.querySelector('main'))

/** Gives the milliseconds of the render, and whether streamdown left some of it for later. */
globalThis.show = async (text, streaming, name = location.hash.slice(1)) => {
  const App = apps[name]
  const start = performance.now()
  flushSync(() => root.render(<App text={text} streaming={streaming} />))
  const time = performance.now() - start
  const shown = document.querySelector('main').textContent
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
  return {time, isLate: shown !== document.querySelector('main').textContent}
}
