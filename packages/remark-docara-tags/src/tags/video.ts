import {h} from 'hastscript'
import {defineTag, type Tag} from '../index.js'
import {element, requireAttr, withWords} from './helpers.js'

const flags = ['autoplay', 'loop', 'muted', 'playsinline']

/** `!video src=tour.mp4 title="A tour" captions=tour.vtt muted`, on one line. */
export const video: Tag = defineTag({
  type: 'video',
  htmlTag: 'video',
  closeRegex: null,
  baseAttrs: {class: 'docara-video', controls: '', preload: 'metadata'},
  attrsFilter(attrs, {args, innerRaw}) {
    const set = args.filter((arg) => flags.includes(arg)).map((flag) => [flag, ''])
    const words = [...(innerRaw ? [innerRaw] : []), ...args.filter((arg) => !flags.includes(arg))]
    return {...withWords(attrs, 'title', words), ...Object.fromEntries(set)}
  },
  attrsSchema: requireAttr('src', Boolean, 'the URL of a video file'),
  renderer(node) {
    const {title, captions, ...attrs} = node.attrs
    return element(
      'video',
      {'aria-label': title, ...attrs},
      captions ? h('track', {kind: 'captions', src: captions, srcLang: attrs.lang, default: true}) : undefined,
      h('a', {href: attrs.src}, title || attrs.src)
    )
  }
})
