// Messages in react-markdown, each a file of its own. The tests render into one root through `show`.
import 'remark-docara-tags/client'
import {flushSync} from 'react-dom'
import {createRoot, hydrateRoot} from 'react-dom/client'
import {renderToString} from 'react-dom/server'
import Markdown from 'react-markdown'
import remarkDocaraTags from 'remark-docara-tags/render'

const toElements = (messages, streaming) =>
  messages.map((text, index) => (
    // With the index as the key, React reuses the elements for other content.
    <Markdown key={index} remarkPlugins={[[remarkDocaraTags, {streaming}]]}>
      {text}
    </Markdown>
  ))

const main = document.querySelector('main')
let root

globalThis.show = (messages, streaming = false) => {
  root ??= createRoot(main)
  flushSync(() => root.render(toElements(messages, streaming)))
}

if (globalThis.serverMessages) {
  main.innerHTML = renderToString(toElements(globalThis.serverMessages))
  root = hydrateRoot(main, toElements(globalThis.serverMessages))
}
