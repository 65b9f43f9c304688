import {describe, expect, test} from 'vitest'
import {format, htmlTree, render} from '../support/pipeline'
import {exampleCount, examples} from './examples'

test('every example of the spec is read', () => {
  expect(examples).toHaveLength(exampleCount)
  expect(exampleCount).toBeGreaterThan(70)
})

describe.each(examples)('$name', ({markdown, html, warnings}) => {
  test('holds with LF and CRLF, with and without a byte-order mark or a last newline', () => {
    for (const mark of ['', '\ufeff']) {
      for (const last of ['', '\n']) {
        for (const ending of ['\n', '\r\n']) {
          const result = render(`${mark}${markdown}${last}`.replaceAll('\n', ending))
          expect(htmlTree(result.html)).toEqual(htmlTree(html))
          expect(result.warnings).toEqual(warnings)
        }
      }
    }
  })

  test('keeps its meaning when written back, and is stable', () => {
    const written = format(markdown)
    expect(htmlTree(render(written).html)).toEqual(htmlTree(html))
    expect(format(written)).toBe(written)
  })
})
