// A chat's answer in two libraries. The test types into it through `show`.
import {flushSync} from 'react-dom'
import {createRoot} from 'react-dom/client'
import Markdown from 'react-markdown'
import remarkDocaraTags from 'remark-docara-tags/render'
import {Streamdown} from 'streamdown'
import {Answer as StreamdownAnswer, settings} from './streamdown-answer.jsx'
import 'remark-docara-tags/style.css'

function Answer({text, streaming}) {
  return <Markdown remarkPlugins={[[remarkDocaraTags, {streaming}]]}>{text}</Markdown>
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
