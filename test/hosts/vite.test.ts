import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {fromRoot, mustRun, run} from '../support/files'
import {
  configFiles,
  expectTagFileFollowed,
  expectWorkingPage,
  otherConfig,
  page,
  reactCounter,
  stampFile,
  startDevServer,
  strayIn,
  warningsIn
} from './auto-fixture'
import {chromiumPath} from './chromium'
import {openPage, packedProject, serve} from './packed'

const vite = '../node_modules/vite/bin/vite.js'
const imports = `import 'remark-docara-tags/style.css'
import * as components from './components.jsx'
import Page from './page.mdx'
import Other from './other/page.md'
import All from './all-tags.md'
`

// Each renders on the server, and hydrates in the browser.
const apps = {
  react: {
    'components.jsx': reactCounter,
    'app.jsx': `${imports}export const app = <main><Page components={components} /><Other /></main>
export const all = <All />`,
    'client.js': `import {hydrateRoot} from 'react-dom/client'
import {all, app} from './app.jsx'
hydrateRoot(document.getElementById('app'), location.pathname === '/all' ? all : app)`,
    'server.js': "export {renderToString as render} from 'react-dom/server'\nexport * from './app.jsx'"
  },
  vue: {
    'components.jsx': `import {h, ref} from 'vue'
export const Panel = {props: ['title'], setup: (props, {slots}) => () => h('section', {'aria-label': props.title}, slots.default())}
export const ClickCounter = {
  props: ['startAt'],
  setup(props, {slots}) {
    const count = ref(Number(props.startAt))
    return () => h('div', [slots.default(), h('button', {id: 'counter', onClick: () => count.value++}, count.value)])
  }
}`,
    'app.jsx': `${imports}import {createSSRApp, h} from 'vue'
export const app = createSSRApp({render: () => h('main', [h(Page, {components: {...components}}), h(Other)])})
export const all = createSSRApp({render: () => h(All)})`,
    'client.js': "import {all, app} from './app.jsx'\n;(location.pathname === '/all' ? all : app).mount('#app')",
    'server.js': "export {renderToString as render} from 'vue/server-renderer'\nexport * from './app.jsx'"
  }
}

const shared = {
  ...configFiles,
  'page.mdx': page,
  'all-tags.md': readFileSync(fromRoot('test/hosts/all-tags.md')),
  'other/docara.config.js': otherConfig('other'),
  'other/page.md': '# Other\n\n!stamp',
  'index.html':
    '<!doctype html><meta charset="utf-8"><div id="app"></div><script type="module" src="/client.js"></script>',
  'build.js': `import {readFileSync, writeFileSync} from 'node:fs'
import {build} from 'vite'
await build()
await build({build: {ssr: 'server.js', outDir: 'server'}})
const {all, app, render} = await import('./server/server.js')
const shell = readFileSync('dist/index.html', 'utf8')
for (const [name, root] of Object.entries({all, index: app})) {
  writeFileSync(\`dist/\${name}.html\`, shell.replace('"app">', \`"app">\${await render(root)}\`))
}`
}

let project
beforeAll(() => {
  const dependencies = {'@mdx-js/rollup': '3.1.1', react: '19.3.1', 'react-dom': '19.3.1', vite: '8.4.4', vue: '3.5.48'}
  project = packedProject('vite', {example: 'test/hosts/vite', dependencies})
}, 900_000)

describe.each(['react', 'vue'])('Vite with %s', {timeout: 300_000}, (name) => {
  const folder = () => join(project.folder, name)
  const write = (files) =>
    project.write(Object.fromEntries(Object.entries(files).map(([path, text]) => [join(name, path), text])))

  test('a build for browser and server prints a warning once, and gives each folder its config', () => {
    write({...shared, ...apps[name]})
    const {status, output} = run(process.execPath, ['build.js'], folder())
    expect(status, output).toBe(0)
    expect(warningsIn(output)).toEqual([strayIn('page.mdx')])
    expect(project.read(`${name}/dist/index.html`)).toMatch(/stamp:first.*stamp:other/s)
  })

  test.skipIf(!chromiumPath)('the page works in a browser, and all tags hydrate', async () => {
    const origin = await serve(join(folder(), 'dist'))
    const opened = await openPage(origin)
    await expectWorkingPage(opened)

    await opened.visit(`${origin}/all`)
    expect(await opened.page.getAttribute('.docara-tab', 'aria-label')).toBe('npm')
    // The page names a video that does not exist.
    expect(opened.errors.filter((error) => !/404.*\/tour\./.test(error))).toEqual([])
  })

  test('a change to what a tag imports shows in the next build', () => {
    write(stampFile('second'))
    mustRun(process.execPath, ['build.js'], folder())
    expect(project.read(`${name}/dist/index.html`)).toContain('stamp:second')
  })

  test.runIf(name === 'react')('the file of a tag is followed', () => {
    const build = () => mustRun(process.execPath, ['build.js'], folder())
    write({'app.jsx': apps.react['app.jsx'].replace('./other/page.md', './own/page.mdx')})
    expectTagFileFollowed(project, {folder: 'react/own', page: 'page.mdx', build, html: 'react/dist/index.html'})
  })

  test.runIf(name === 'react')('the dev server shows it too, if its config imports docara.config', async () => {
    write({'vite.config.js': `import './docara.config.ts'\n${project.read('react/vite.config.js')}`})
    const {expectServed} = await startDevServer(folder(), (port) => [vite, '--host', '127.0.0.1', '--port', port])
    await expectServed('/page.mdx?import', 'stamp:second')
    write(stampFile('third'))
    await expectServed('/page.mdx?import', 'stamp:third')
  })
})
