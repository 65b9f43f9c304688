import {beforeAll, expect, test} from 'vitest'
import {expectProblems, TestSite} from './site.js'

const cases: [name: string, template: string, html: string][] = [
  ['escaping', "{{ '<b>' }} {!! '<b>' !!} {{{ '<i>' }}} [{{ missing }}{!! null !!}] {{ 0 }}", '&lt;b&gt; <b> <i> [] 0'],
  ['braces and quotes in code', "{{ '}}' + ({a: {b: ')'}}).a.b }}", '}})'],
  [
    'text',
    '@{{ a }} @@if me@if.org @media {{-- gone --}}@verbatim{{ b }} @if@endverbatim',
    '{{ a }} @if me@if.org @media {{ b }} @if'
  ],
  [
    'layouts',
    "@extends('_layouts.base')\n@section('title', '<T>')\n@section('body')\nB\n@endsection",
    '<title>&lt;T&gt;</title>B\nside|none'
  ],
  ['@parent', "@extends('_layouts.base')\n@section('side')@parent+more@stop", '<title></title>side+more|none'],
  ['@hasSection', "@section('a', 'x')@hasSection('a') y @endif@sectionMissing('b') n @endif", ' y  n '],
  [
    'variables named like globals',
    "@props({process: 'P', URL: 'U'}){{ process }}{{ URL }}@foreach([1] as crypto){{ crypto }}@endforeach{{ Math.abs(-2) }}",
    'PU12'
  ],
  ['@include with data', "@let(b = 2)@include('_partials.sum', {a: 1}) {{ a }}", '1+2 '],
  [
    'other includes',
    "@includeIf('no.such')@includeWhen(1, '_partials.sum', {a: 1})@includeUnless(1, 'no')@includeFirst(['no', '_partials.sum'])",
    '1++'
  ],
  [
    'branches',
    '@if(0) a @elseif(1) b @else c @endif|@unless(1 && 0) d @endunless|@isset(no.such) e @endisset|@empty([]) f @endempty',
    ' b | d || f '
  ],
  ['@switch', '@switch(2)\n@case(1)\na\n@break\n@case(2)\nb\n@break\n@default\nc\n@endswitch', 'b\n'],
  [
    '@foreach',
    "@foreach({a: 1, b: 2} as k => v){{ k }}{{ v }}{{ loop.last ? '.' : ',' }}@endforeach @foreach(n of [1, 2, 3])@continue(n === 2){{ n }}@endforeach",
    'a1,b2. 13'
  ],
  [
    'other loops',
    '@forelse([] as a) x @empty none @endforelse@for(let i = 0; i < 2; i++){{ i }}@endfor @each(a in [7]){{ a }}@end',
    ' none 01 7'
  ],
  ['@while and @assign', '@let(n = 2)@while(n){{ n }}@assign(n = n - 1)@endwhile', '21'],
  [
    '@append and @overwrite',
    "@section('a')1@stop@section('a')2@append@yield('a') @section('a')3@overwrite@yield('a')",
    '12 3'
  ],
  ['@cached', '@let(key = {})@foreach([key, key, {}] as k)@cached(k){{ loop.index }}@endcached@endforeach', '002'],
  ['stacks', "[@stack('s')]@push('s')$& a @endpush", '[$& a ]'],
  [
    '@json and @class',
    "@json({a: '</script>'}) @class(['a', {b: true, c: false}])",
    '{"a":"\\u003c/script\\u003e"} class="a b"'
  ],
  [
    'component props',
    '<x-forms.field label-text="a > {{ 1 + 1 }}" :size="2 * 2" class="wide" id=\'"\' required />',
    '<input class="field wide" id="&quot;" required> a &gt; 2 4 text'
  ],
  [
    'component slots',
    '@let(v = \'<\')<x-card>\n<x-slot:head><b>H</b></x-slot>\n<x-slot name="foot">F</x-slot>{{ v }}<x-card>in</x-card></x-card>',
    '[<b>H</b>|&lt;[|in|]|F]'
  ],
  [
    '@component',
    "@component('_core._components.card', {head: '<'})\nbody\n@slot('foot')\nF\n@endslot\n@endcomponent",
    '[&lt;|body|F]'
  ],
  ['components backed by code', '<x-price :cents="150" /> <x-shout word="<a>">!</x-shout>', '1.50 <b>&lt;a&gt;!</b>'],
  [
    'custom directives',
    "@year(86400 * 400) @bold('<') @text @even(3) a @else b @endeven",
    '1971 <b>&lt;</b> &lt;i&gt;  b '
  ],
  ['aliases', "@panel({head: 'H'})\nbody\n@endpanel\n@panel x @endpanel @sum({a: 3, b: 4})", '[H|body|][|x|] 3+4'],
  ['viewHintPaths', "@include('email:parts::sign.off') <x-email:parts::sign.off />", 'Bye Bye'],
  [
    'names that Edge uses',
    '@let(template = 1)@foreach([2] as state){{ template }}{{ state }}@endforeach<x-lamp state="on" out="!" />',
    '12on!'
  ],
  ['@once', "@foreach([1, 2] as n)@once{{ n }}@endonce@once('id')a @endonce@once('id')b @endonce@endforeach", '1a '],
  [
    '@env and @production',
    "@env('local')a @endenv@env(['x', 'y'])b @else c @endenv@production d @endproduction",
    'a  c '
  ],
  [
    'other stacks',
    "[@stack('s')]@push('s')b @endpush@prepend('s')a @endprepend@foreach([1, 2] as n)@pushOnce('s'){{ n }}@endPushOnce@pushIf(n > 1, 's')!@endPushIf@endforeach",
    '[a b 1!]'
  ],
  [
    'attributes',
    "@checked(1) @disabled(0)|@style(['a: b', {'c: d;': true, e: false}])",
    'checked |style="a: b; c: d;"'
  ],
  [
    'directives that are words',
    'Ask @production, @once or @error (if any). @use "a";',
    'Ask @production, @once or @error (if any). @use "a";'
  ],
  ['variables with a dollar', '@let($a = 1)@let({c, d: [e]} = {c: 3, d: [4]}){{ $a }}{{ c }}{{ e }}', '134'],
  ['front matter', '---\ntitle: T\n---\n{{ page.title }} {{ page.team }} {{ env }}', 'T Docs local']
]

const site = new TestSite({
  ...Object.fromEntries(cases.map(([, template], index) => [`source/case-${index}.edge`, template])),
  'source/_layouts/base.edge':
    "<title>@yield('title')</title>@yield('body')@section('side')side@show|@yield('foot', 'none')",
  'source/_layouts/post.edge': "@extends('_layouts.base')\n@section('body'){{ page.author }}:@yield('text')@endsection",
  'source/_layouts/old.blade.php': '<?php exit; ?>',
  'source/about.blade.php': '',
  'source/_partials/sum.edge': '{{ a }}+{{ b }}',
  'source/_core/_partials/head.edge': 'my head',
  'source/_core/_partials/pager.edge': 'my pager',
  'source/_core/_components/card.edge': '[{{ head }}|{{ slot }}|{{ foot }}]',
  'source/_core/_components/forms/field.edge':
    "@props(['labelText', 'size', {type: 'text'}])\n<input {{ attributes.merge({class: 'field'}) }}> {{ labelText }} {{ size }} {{ type }}\n",
  'source/_core/_components/price.edge': '{{ amount }}',
  'source/_core/_components/price.ts':
    'export default ({cents}: {cents: number}) => ({amount: (cents / 100).toFixed(2)})',
  'source/_core/_components/lamp.edge': '{{ state }}{{ out }}',
  'mail/sign/off.edge': 'Bye',
  'en/post.md':
    "---\nextends: _layouts.post\nsection: text\nauthor: <Ann> {{ 1 + 1 }}\n---\n{{ 1 + 1 }} @include('x') @parent",
  'en/index.md': '---\nextends: _core._layouts.documentation\nsection: content\n---\nBuilt in',
  'en/old.md': '---\nextends: _layouts.old\nsection: main\n---\nStill shown',
  'source/php.edge': "\n{{ $page_title }}\n@auth a @endauth\n@vite('a.js')",
  'en/lost.md': '---\ntitle: Lost\nsection: nowhere\n---\nText',
  'docara.config.ts': `import {html} from 'docara-site-builder'
export default {
  variables: {team: 'Docs'},
  viewHintPaths: {'email:parts': __dirname + '/mail'},
  components: {shout: ({word, slot}) => html\`<b>\${word}\${slot}</b>\`},
  directives: {year: (time) => new Date(time * 1000).getUTCFullYear(), bold: (text) => html\`<b>\${text}</b>\`, text: () => '<i>'},
  conditions: {even: (number) => number % 2 === 0},
  componentAliases: {panel: '_core._components.card'},
  includeAliases: {sum: '_partials.sum'}
}`
})
let problems: string[]
beforeAll(async () => {
  problems = (await site.build()).problems
})

test.each(cases.map(([name, , html], index) => [name, index, html]))('%s', (_, index, html) => {
  expect(site.html(`/case-${index}/`)).toBe(html)
})

test('front matter picks the layout and the section, and neither it nor the Markdown is run', () => {
  expect(site.html('/en/post/')).toBe(
    "<title></title>&lt;Ann&gt; {{ 1 + 1 }}:<p>{{ 1 + 1 }} @include('x') @parent</p>side|none"
  )
})

test("a site's template overrides the built-in one of its name", () => {
  expect(site.html('/en/')).toMatch(/my head.*Built in.*my pager/s)
})

test('Blade files are reported once, and a page that extends one gets the built-in layout', () => {
  expectProblems(problems, [
    ['source/_layouts/old.blade.php', '.blade.php files are not run: this one and 1 more'],
    ['source/php.edge:2', 'write page_title. Expressions are JavaScript'],
    ['source/php.edge:3', '@auth is not run'],
    ['source/php.edge:4', '@vite is not run'],
    ['en/lost.md:3', "has no @yield('nowhere')"]
  ])
  expect(site.article('/en/old/')).toContain('Still shown')
  expect(site.has('/about.blade.php')).toBe(false)
})

test('mistakes in templates are errors at their lines, all in one run', async () => {
  const mistakes = [
    ['@if(1)', '@if is never closed. Add @endif'],
    ['@endsection', 'nothing to close'],
    ['@if(1) @endforeach', 'needs @endif first'],
    ['<x-card>', 'Add </x-card>'],
    ['{{ $page->title }}', 'Expressions are JavaScript'],
    ['{{ page.title', 'needs a whole expression'],
    ['{{ page.no.such }}', "reading 'such'"],
    ["@include('no.such')", 'Expected source/no/such.edge'],
    ["@extends('no.such')", 'was not found'],
    ['<x-nope>\n{{ 1 }}\n</x-nope>', 'source/_core/_components/nope.edge'],
    ["@include('no::such')", 'viewHintPaths'],
    ['@foreach(items) @endforeach', 'items as item'],
    ['@php echo 1; @endphp', 'PHP is not run'],
    ['@let(out = 1)', '"out" is reserved'],
    ['@once', '@once is never closed'],
    ['@else', '@else stands outside'],
    ['@break', '@break stands outside']
  ]
  const broken = new TestSite({
    ...Object.fromEntries(mistakes.map(([text], index) => [`source/bad-${index}.edge`, `---\na: 1\n---\n\n${text}\n`])),
    'source/_unused.edge': '\n{{ a b }}',
    'source/loop.edge': "\n@include('loop')",
    'source/circle.edge': "\n@extends('circle')",
    'en/index.md': '---\ntitle: A\nextends: _layouts.nope\n---'
  })
  const {status, problems} = await broken.run(['build'])
  expectProblems(problems, [
    ...mistakes.map(([, message], index): [string, string] => [`source/bad-${index}.edge:5`, message]),
    ['source/_unused.edge:2', 'Invalid template'],
    ['source/loop.edge:2', 'without end'],
    ['source/circle.edge:2', 'without end'],
    ['en/index.md:3', '"_layouts.nope" was not found']
  ])
  expect(status).toBe(1)
})
