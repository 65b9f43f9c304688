import {describe, expect, test} from 'vitest'
import {addClass, mergeAttrs, parseAttrs} from '../dist/index.js'

describe('parseAttrs', () => {
  test.each([
    ['', {}],
    ['a=1 b="2 3" c=\'4\' d:"5" e:\'6\'', {a: '1', b: '2 3', c: '4', d: '5', e: '6'}],
    ['.a.b#c .a class:"b d" #e.f', {class: 'a b d f', id: 'e'}],
    ['.p-0.5.m-1', {class: 'p-0.5 m-1'}],
    ['a=“b c”\u00a0d=‘it’s’\u2003e=„f“', {a: 'b c', d: 'it’s', e: 'f'}],
    ["a='it's fine' b=1", {a: "it's fine", b: '1'}],
    ['имя=значение', {имя: 'значение'}],
    ['a="\\" b="&amp;"', {a: '\\', b: '&amp;'}],
    ['a="b".c', {a: 'b', class: 'c'}],
    ['x-on:click:"go"', {'x-on:click': 'go'}],
    ['class="" word key:value ... ./path # https://a.b/?c=d', {}],
    ['a=1 b="2 .c', {a: '1'}]
  ])('%s', (text, expected) => {
    expect(parseAttrs(text)).toEqual(expected)
  })

  test('names on Object.prototype are ordinary keys', () => {
    const attrs = mergeAttrs(parseAttrs('__proto__=a constructor=b'), parseAttrs('toString=c'))
    expect(JSON.stringify(attrs)).toBe('{"__proto__":"a","constructor":"b","toString":"c"}')
    expect(Object.getPrototypeOf(attrs)).toBe(Object.prototype)
  })
})

test('mergeAttrs joins classes, lets the last other value win and changes no argument', () => {
  const base = Object.freeze({class: 'one  two', id: 'base', lang: 'en'})
  expect(mergeAttrs(base, undefined, {class: 'two three', id: 'own'})).toEqual({
    class: 'one two three',
    id: 'own',
    lang: 'en'
  })
  expect(mergeAttrs({class: ' '})).toEqual({})
})

test('addClass splits, appends and drops repeats', () => {
  const node = {attrs: {}}
  addClass(node, ' ')
  expect(node.attrs).toEqual({})
  addClass(node, 'b\ta')
  addClass(node, 'a c b')
  expect(node.attrs).toEqual({class: 'b a c'})
})
