import type {Element} from 'hast'
import {
  defineTagWithPlain,
  element,
  plainTitle,
  renderTitle,
  schema,
  type Tag,
  type TagNode,
  trueOrFalse,
  withWords
} from 'remark-docara-tags/tag-kit'

/** `!video src=tour.mp4 title="A tour" captions=tour.vtt muted`, on one line. */
export const video: Tag = defineTagWithPlain({
  type: 'video',
  description: 'A video file, on one line: `!video src=tour.mp4 A title`.',
  htmlTag: 'video',
  closeRegex: null,
  baseAttrs: {class: 'docara-video', controls: '', preload: 'metadata'},
  titleAttr: 'title',
  flags: ['autoplay', 'loop', 'muted', 'playsinline'],
  attrsFilter(given, meta) {
    const attrs = withWords(video, given, meta)
    return {...attrs, title: meta.innerRaw ? [meta.innerRaw, attrs.title ?? []].flat().join(' ') : attrs.title}
  },
  attrsSchema: schema(
    {
      src: 'The URL of a video file.',
      title: 'The name for screen readers.',
      captions: 'The URL of a WebVTT file.',
      lang: 'The language of the captions.',
      poster: 'The URL of an image to show first.',
      width: 'The width in pixels.',
      autoplay: ['Whether it starts by itself.', trueOrFalse],
      loop: ['Whether it repeats.', trueOrFalse],
      muted: ['Whether it starts silent.', trueOrFalse],
      playsinline: ['Whether it stays in the page on a phone.', trueOrFalse]
    },
    'src'
  ),
  renderer: render,
  inlineRenderer: render
})

function render(node: TagNode): Element {
  const {title, captions, ...attrs} = node.attrs
  // Within a line the video may stand in a link, which cannot hold another.
  const fallback = title ? renderTitle(title) : attrs.src
  return element(
    'video',
    {'aria-label': plainTitle(title), ...attrs},
    captions && element('track', {kind: 'captions', src: captions, srclang: attrs.lang, default: true}),
    node.type === 'customTag' ? element('a', {href: attrs.src}, fallback) : fallback
  )
}
