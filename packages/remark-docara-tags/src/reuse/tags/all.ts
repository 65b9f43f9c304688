import type {Tag} from 'docara-tag-registry'
import {condition, otherwise, otherwiseIf} from './condition.js'
import {include} from './include.js'
import {snippet} from './snippet.js'
import {variable} from './variable.js'

export const reuseTags: readonly Tag[] = [include, snippet, variable, condition, otherwise, otherwiseIf]
