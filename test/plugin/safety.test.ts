import {expect, test} from 'vitest'
import {parse, render} from '../support/pipeline'

test.each([
  'OnClick=go()',
  'on:click=go',
  'srcdoc="<b>"',
  'innerHTML=a',
  'dangerouslySetInnerHTML=a',
  'set:html=a',
  'ref=a',
  'children=a',
  'href=" JaVa\tScript: go()"',
  'xlink:href=vbscript:go',
  'src=data:text/html,a',
  'src=data:image/svg+xml,a',
  'srcset="a.png 1x, javascript:go() 2x"',
  'style="background: url(javascript:go())"',
  'target-page=javascript:go()',
  'tag=iframe',
  'captions="javascript: go()"',
  'tag=img',
  'tag=hr',
  'tag=form',
  'tag=Card',
  'tag="a b"'
])('%s is dropped', (attribute) => {
  expect(render(`!box ${attribute}\n!endbox`)).toMatchObject({html: '<div></div>', warnings: ['unsafe-attribute@1']})
})

test.each([
  ['title', 'javascript:void'],
  ['heading', 'JavaScript: the basics'],
  ['data-transaction', 'data: none'],
  ['href', '/javascript:a'],
  ['src', 'data:image/png;base64,AAAA'],
  ['once', 'true'],
  ['key', 'value']
])('%s="%s" is kept', (key, value) => {
  expect(render(`!box ${key}="${value}"\n!endbox`)).toMatchObject({html: `<div ${key}="${value}"></div>`, warnings: []})
})

test('a filter does not see what is dropped, and what it adds is trusted', () => {
  const attrsFilter = (attrs) => ({'data-saw': Object.keys(attrs).join(), onclick: 'own()', tag: 'iframe'})
  const tags = [{type: 'a', baseAttrs: {onload: 'base()'}, attrsFilter}]
  expect(render('!a onload=x onblur=y ref=z\n!enda', {tags}).html).toBe(
    '<iframe data-saw="onload,ref" onclick="own()"></iframe>'
  )
})

test('`allowDangerousAttrs` keeps all, but `tag` still names an element', () => {
  const options = {allowDangerousAttrs: true}
  expect(render('!box tag=IFRAME onload=a\n!endbox', options)).toMatchObject({
    html: '<iframe onload="a"></iframe>',
    warnings: []
  })
  expect(parse('!box tag="a><b"\n!endbox', options).children[0].attrs).toEqual({})
})
