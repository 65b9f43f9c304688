// `node vscode-stand-in.cjs EXTENSION MARKDOWN_IT PAGE`, in a project: activates the extension, and prints the page's
// preview as a line of JSON, at first and after each refresh. It runs until it is killed.
const {readFileSync} = require('node:fs')
const Module = require('node:module')
const {join, resolve} = require('node:path')

const [extension, markdownIt, page] = process.argv.slice(2)

/** Stands for all of the API that the preview does not use: it can be read, called and extended, and does nothing. */
function inert(known = {}) {
  return new Proxy(class {}, {
    get(target, name) {
      if (name in known) return known[name]
      if (name === Symbol.toPrimitive) return () => ''
      return name === 'prototype' ? target.prototype : name === 'then' ? undefined : inert()
    },
    apply: () => inert(),
    construct: () => inert()
  })
}

const vscode = {
  version: '1.100.0',
  commands: inert({executeCommand: (name) => name === 'markdown.preview.refresh' && setImmediate(show)}),
  workspace: inert({isTrusted: true, workspaceFolders: [{uri: {fsPath: process.cwd()}}], textDocuments: []})
}
// VS Code gives its module in the same way.
const load = Module._load
Module._load = (name, ...rest) => (name === 'vscode' ? inert(vscode) : load(name, ...rest))

const {activate} = require(join(extension, require(join(extension, 'package.json')).main))
const api = activate({subscriptions: [], asAbsolutePath: (path) => join(extension, path)})
const md = api.extendMarkdownIt(require(markdownIt)({html: true}))

function show() {
  const env = {currentDocument: {scheme: 'file', fsPath: resolve(page)}}
  console.log(JSON.stringify(md.renderer.render(md.parse(readFileSync(page, 'utf8'), {}), md.options, env)))
}

show()
process.stdin.resume().on('end', () => process.exit())
