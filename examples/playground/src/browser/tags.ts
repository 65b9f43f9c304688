import type {AnyTag} from 'remark-docara-tags'
import {allTags, type IconSet, withIcons, withKinds} from 'remark-docara-tags/tags'

// A whole set would weigh more than the rest of the playground.
const icons: IconSet = {
  prefix: 'demo',
  width: 20,
  height: 20,
  icons: {
    check: {body: '<path fill="currentColor" d="M8 13.2 4.3 9.5 2.5 11.3 8 16.8 18 6.8 16.2 5z"/>'},
    star: {
      body: '<path fill="currentColor" d="m10 1 2.6 6.2 6.4.6-4.9 4.3 1.5 6.4-5.6-3.4-5.6 3.4 1.5-6.4L1 7.8l6.4-.6z"/>'
    }
  }
}

export const tags: AnyTag[] = withIcons(withKinds(allTags, {success: 'Success'}), icons)
