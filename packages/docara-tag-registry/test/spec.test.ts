import {describe, expect, test} from 'vitest'
import {BaseTag, createRegistry, toSpec} from '../dist/index.js'

describe('toSpec', () => {
  test('fills in the defaults and freezes', () => {
    const spec = toSpec({type: 'a.b'})
    expect(spec).toMatchObject({htmlTag: 'div', baseAttrs: {}, allowNestingSame: true, isContainer: true})
    expect([Object.isFrozen(spec), Object.isFrozen(spec.baseAttrs)]).toEqual([true, true])
    expect(spec.openRegex.exec(' !a.b  .c d').groups.attrs).toBe('.c d')
    expect(['!a.b', '!axb', '!a.bc'].map((line) => spec.openRegex.test(line))).toEqual([true, false, false])
    expect(['!enda.b ', '!enda.b c'].map((line) => spec.closeRegex.test(line))).toEqual([true, false])
  })

  test.each([null, false, ''])('a closeRegex of %j makes a single-line tag', (closeRegex) => {
    expect(toSpec({type: 'a', closeRegex}).closeRegex).toBeNull()
  })

  test.each([
    ['openRegex', ''],
    ['openRegex', null],
    ['openRegex', /(?:)/],
    ['openRegex', '/^!a$/u'],
    ['closeRegex', 'end'],
    ['htmlTag', 'a b'],
    ['baseAttrs', {tabindex: 0}],
    ['allowNestingSame', 'no'],
    ['isContainer', 0],
    ['parent', []],
    ['attrsSchema', {}],
    ['attrsFilter', {}],
    ['renderer', 'a'],
    ['inlineRenderer', 1]
  ])('names the tag and the field when %s is %o', (field, value) => {
    expect(() => toSpec({type: 'card', [field]: value})).toThrow(`Invalid tag \`card\`: \`${field}\` must be`)
  })

  test.each([undefined, '', 'a b', '!a', 1])('refuses the type %j', (type) => {
    expect(() => toSpec({type})).toThrow('`type` must be a name')
  })
})

describe('BaseTag', () => {
  class Card extends BaseTag {
    type = 'card'
    #tone = 'calm'
    get htmlTag() {
      return 'section'
    }
    attrsFilter(attrs) {
      return {...attrs, tone: this.#tone}
    }
  }

  test('takes fields, getters and methods, which keep their `this`', () => {
    const {htmlTag, attrsFilter} = toSpec(new Card())
    expect([htmlTag, attrsFilter({}), new Card().isContainer]).toEqual(['section', {tone: 'calm'}, true])
  })

  test('a class without `new` is refused', () => {
    expect(() => toSpec(Card)).toThrow('a class needs `new`')
  })
})

test('a registry keeps the order, and the first of two tags with one type', () => {
  const registry = createRegistry([{type: 'b', htmlTag: 'p'}, {type: '__proto__'}, {type: 'b'}])
  expect(registry.getSpecs().map(({type}) => type)).toEqual(['b', '__proto__'])
  expect([registry.get('b').htmlTag, registry.get('constructor')]).toEqual(['p', undefined])
  expect(createRegistry(registry)).toBe(registry)
})
