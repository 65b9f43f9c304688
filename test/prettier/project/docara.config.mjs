import {builtinTags} from 'remark-docara-tags'
import {tags} from '../../spec/tags.mjs'

export default {tags: [...tags, ...builtinTags]}
