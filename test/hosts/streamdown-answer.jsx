import {createContext, useContext, useId} from 'react'
import rehypeSanitize from 'rehype-sanitize'
import remarkDocaraTags, {joinBlocks} from 'remark-docara-tags/render'
import {sanitizeSchema} from 'remark-docara-tags/tags'
import {defaultRehypePlugins, defaultRemarkPlugins, parseMarkdownIntoBlocks, Streamdown} from 'streamdown'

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
export const settings = {
  remarkPlugins: [...Object.values(defaultRemarkPlugins), [remarkDocaraTags, options]],
  rehypePlugins: [raw, [rehypeSanitize, sanitizeSchema], undoubleClobberPrefix],
  parseMarkdownIntoBlocksFn: (text) => joinBlocks(parseMarkdownIntoBlocks(text), options),
  parseIncompleteMarkdown: false,
  components: {div: Div, input: Input}
}

export function Answer({text, streaming}) {
  return <Streamdown {...settings}>{streaming ? text : `${text}\n`}</Streamdown>
}
