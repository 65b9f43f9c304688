import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {loadConfig} from 'remark-docara-tags/config'
import {expect, test} from 'vitest'
import {tempFolder} from '../support/files'
import {project} from './project'

// Made up, and in pieces, so that no scanner takes this file for a secret.
const [begin, end] = ['BEGIN', 'END'].map((word) => `-----${word} RSA PRIVATE KEY-----`)
const material = 'MIIEow'.padEnd(64, 'Ab3')
const key = [begin, material, material, end].join('\n')
const outcome = (name, text, options?) => project({[name]: text}, options).error(`!snippet "/${name}"`)

test.each([
  ['.netrc', 'passwords'],
  ['home/_netrc', 'passwords'],
  ['.git-credentials', 'passwords'],
  ['.aws/credentials', 'passwords'],
  ['.pgpass.bak', 'passwords'],
  ['.env~', 'environment variables'],
  ['.env_backup', 'environment variables'],
  ['prod.env.old~', 'environment variables'],
  ['id_rsa.bak', 'a key'],
  ['.gnupg/a.txt', 'in `.gnupg`']
])('%s is refused by its name', (name, cause) => {
  expect(outcome(name, 'A=1')).toMatch(new RegExp(`may hold secrets, as it is .*${cause}.*reuse: \\{allow\\}`))
})

test.each([
  ['.npmrc', 'fund=false\n//registry.example/:_authToken=npm_a1b2c3', 'a token or a password at line 2'],
  ['.npmrc~', '; _password = "YWJj"', 'a token or a password at line 1'],
  ['.yarnrc.yml', 'npmAuthToken: a1b2c3', 'a token or a password at line 1'],
  ['.docker/config.json', '{"auths": {"a": {"auth": "YWJj"}}}', 'a token or a password at line 1'],
  ['a.txt', `Bag Attributes\n\n${key}`, 'a private key at line 3'],
  ['a.txt', `Short\n${begin}\nMIIE\n${end}`, 'a private key at line 2'],
  ['a.txt', `Locked\n${begin}\nProc-Type: 4,ENCRYPTED\nDEK-Info: AES-128-CBC,0A\n\n${material}\n${end}`, 'at line 2'],
  ['a.json', JSON.stringify({type: 'account', private_key: key}, undefined, 2), 'a private key at line 3'],
  ['a.yaml', `tls:\n  key: |\n    ${key.replaceAll('\n', '\n    ')}`, 'a private key at line 3'],
  ['a.js', `const key =\n  '${key.replaceAll('\n', "\\n' +\n  '")}'`, 'a private key at line 2'],
  ['a.txt', `Cut\n${begin}\n${`${material}\n`.repeat(9)}...\n${end}`, 'a private key at line 2']
])('%s is refused by its text (%#)', (name, text, cause) => {
  expect(outcome(name, text)).toContain(cause)
})

test.each([
  ['.eslintrc', '{}'],
  ['.github/workflows/ci.yml', 'on: push'],
  ['.environment.md', 'a'],
  ['.env_example', 'A=1'],
  ['docs/credentials', 'a'],
  ['.npmrc', 'fund=false\nalways-auth=true'],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is npm's syntax
  ['.npmrc', '//registry.example/:_authToken=${TOKEN}'],
  ['.npmrc', '_authToken=<token>\n_password=YOUR_PASSWORD'],
  ['a.txt', `${begin}\n…\n${end}`],
  ['a.json', JSON.stringify({private_key: `${begin}\n${material}...\n${end}\n`})],
  ['a.txt', `Notes\n${begin} ${'Aa: '.repeat(400)}`],
  ['a.js', `const header = '${begin}'\nconst isKey = (text) => text.startsWith(header)`]
])('%s is shown (%#)', (name, text) => {
  expect(outcome(name, text)).toMatch(/^no error: <pre>/)
})

test('`allow` lets the named file through, and no other', () => {
  const {error} = project({'examples/test.pem': key, 'other/test.pem': key}, {allow: ['examples/test.pem']})
  expect(error('!snippet ../examples/test.pem')).toContain(material)
  expect(error('!snippet /other/test.pem')).toContain('may hold secrets')
})

test('an allowed file must still lie inside the root', () => {
  const outside = join(tempFolder({'a.pem': key}), 'a.pem')
  const {root, error} = project({}, {allow: ['link.pem']})
  symlinkSync(outside, join(root, 'link.pem'))
  expect(error('!snippet /link.pem')).toContain('is outside the root')
})

test('`allow` must be a list of paths', async () => {
  expect(() => project({}, {allow: 'a.pem'}).run('')).toThrow(/Invalid option `allow`/)
  const root = tempFolder({'docara.config.mjs': "export default {\n  reuse: {allow: 'a.pem'}\n}"})
  await expect(loadConfig(root)).rejects.toThrow(/docara\.config\.mjs:2: "reuse" must be/)
})
