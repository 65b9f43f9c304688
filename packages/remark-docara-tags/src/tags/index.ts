import type {AnyTag} from '../index.js'
import {callout} from './callout.js'
import {details} from './details.js'
import {figure} from './figure.js'
import {tab, tabs} from './tabs.js'
import {video} from './video.js'

export {callout, details, figure, tab, tabs, video}

/** All ready-made tags. They are styled by `remark-docara-tags/style.css`. */
export const readyMadeTags: readonly AnyTag[] = Object.freeze([callout, details, figure, video, tabs, tab])
