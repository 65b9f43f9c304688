import reuse from 'remark-docara-tags/reuse'
import {describe, expect, test} from 'vitest'
import {format, htmlTree, render} from '../support/pipeline'
import {exampleCount, examples, reuseExamples} from './examples'

test('every example of the spec is read', () => {
  expect([...examples, ...reuseExamples]).toHaveLength(exampleCount)
  expect(exampleCount).toBeGreaterThan(70)
})

const withReuse = [
  [reuse, {root: new URL('.', import.meta.url), variables: {version: 2, edition: 'cloud', level: 'tip'}}]
]

describe.each([...examples, ...reuseExamples])('$name', ({name, markdown, html, warnings}) => {
  const before = name.startsWith('reuse-') ? withReuse : []
  const options = {before, expand: before.length > 0}

  test('holds with LF and CRLF, with and without a byte-order mark or a last newline', () => {
    for (const mark of ['', '\ufeff']) {
      for (const last of ['', '\n']) {
        for (const ending of ['\n', '\r\n']) {
          const result = render(`${mark}${markdown}${last}`.replaceAll('\n', ending), options)
          expect(htmlTree(result.html)).toEqual(htmlTree(html))
          expect(result.warnings).toEqual(warnings)
        }
      }
    }
  })

  test('keeps its meaning when written back, and is stable', () => {
    const written = format(markdown, {before})
    expect(htmlTree(render(written, options).html)).toEqual(htmlTree(html))
    expect(format(written, {before})).toBe(written)
  })
})
