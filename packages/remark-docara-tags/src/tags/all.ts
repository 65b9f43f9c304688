import type {AnyTag} from 'docara-tag-registry'
import {tagList} from 'docara-tag-registry/internal'
import {badge} from './badge.js'
import {builtinTags} from './builtin.js'
import {callout} from './callout.js'
import {card, cards} from './cards.js'
import {details} from './details.js'
import {figure} from './figure.js'
import {kbd} from './kbd.js'
import {steps} from './steps.js'
import {tab, tabs} from './tabs.js'
import {title} from './title.js'
import {video} from './video.js'

/** `callout`, `details`, `figure`, `video`, `tabs` and `tab`. It gains no members, which could displace yours. */
export const readyMadeTags: readonly AnyTag[] = tagList([callout, details, figure, video, tabs, tab])

/** Every tag of this package. The first tag of a type wins, so put your own before them. */
export const allTags: readonly AnyTag[] = tagList([
  ...builtinTags,
  ...readyMadeTags,
  steps,
  cards,
  card,
  badge,
  kbd,
  title
])
