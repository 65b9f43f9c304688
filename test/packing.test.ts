import {expect, test} from 'vitest'
import {unheldImports} from '../scripts/unheld-imports.mjs'

const check = (code, others = []) =>
  unheldImports(
    {'dist/a.js': Buffer.from(code), ...Object.fromEntries(others.map((path) => [path, Buffer.from('')]))},
    ['vscode']
  )

test.each([
  ['import "p/b.js"', 'p/b.js', 'node_modules/p/b.js'],
  ['export * from "./b.js"', './b.js', 'dist/b.js'],
  ['const f = () => import("../b.js")', '../b.js', 'b.js'],
  ['__require("p/package.json")', 'p/package.json', 'node_modules/p/package.json'],
  ['require2.resolve("./b.cjs")', './b.cjs', 'dist/b.cjs'],
  ['import.meta.resolve("./b.js")', './b.js', 'dist/b.js'],
  ['(0, module4.createRequire)(void 0)("p/b.js")', 'p/b.js', 'node_modules/p/b.js'],
  ['createRequire3(import.meta.url).resolve("p/b.css")', 'p/b.css', 'node_modules/p/b.css'],
  ['new URL("b.js", import.meta.url)', './b.js', 'dist/b.js'],
  ['context.asAbsolutePath("dist/server/b.js")', './server/b.js', 'dist/server/b.js']
])('packed code that has %s needs that file', (code, specifier, file) => {
  expect(check(code)).toEqual([`dist/a.js looks for "${specifier}"`])
  expect(check(code, [file])).toEqual([])
})

test('packed code needs no file for Node, its host, a computed name or a text', () => {
  const code = `require('fs'); require('vscode'); import(name); path.resolve('a'); new URL('a', base); "require('a')"`
  expect(check(code)).toEqual([])
})
