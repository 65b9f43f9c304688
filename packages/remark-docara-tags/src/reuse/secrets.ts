// A net for accidents: it knows the usual names and shapes of secrets, and cannot know them all.
import {basename, sep} from 'node:path'
import {lineAt} from 'docara-tag-registry/internal'

const secretFolder = /^\.(?:git|gnupg|ssh)$/i
const keyFile = /^id_(?:rsa|dsa|ecdsa|ed25519)(?:_sk)?$|\.(?:key|pem|p12|pfx|ppk|jks|keystore)$/i
const envFile = /(?:^|\.)env(?:rc)?$|^\.env(?:rc)?[._-]/i
const passwordFile = /(?:^|\/)(?:[._]netrc|\.git-credentials|\.pgpass|\.htpasswd|\.aws\/credentials|\.kube\/config)$/i
const example = /(?:^|[._-])(?:example|sample|template|dist)(?:[._-]|$)/i
/** What an editor or a person adds to the name of a copy. */
const copyMark = /(?:[~#]|[._ -](?:bak|backup|copy|old|orig|save|swp)\d*)$/i

/** Settings that are often shown, and sometimes hold a token. */
const settingsFile = /(?:^|\/)(?:\.(?:npmrc|yarnrc(?:\.yml)?|pypirc)|\.docker\/config\.json)$/i
const tokenSetting = /(?:_auth|\bauth|AuthToken|AuthIdent|password)"?[\t ]*[=:][\t ]*["']?([^\s"']+)/gi
const placeholder = /^[$%<{[]|^!var\[|\.\.\.|…|x{4}|\*{3}|your|^(?:my_?)?(?:token|password)$/i

// Between the header and the key may stand the signs of a string, a comment or a list, and the lines of a cipher.
const keyHeader = /-----BEGIN [A-Z\d ]*PRIVATE KEY(?: BLOCK)?-----/g
const keyStart =
  /^(?:(?:\\[rn]|[\s"'`+,.#*/>]|[A-Z][\w-]+: [^\n\\]*(?=[\n\\])){0,400}[A-Za-z\d+/]{40}|[\t ]*(?:\\+r)?(?:\\+n|\n)\s*[A-Za-z\d+/=]+(?:$|[\n\\"']))/
/** No key of more characters than this is a mere sample, even with some left out. */
const longestSample = 200

/** Why the file at `path`, from the root, looks like a secret by its name. */
export function secretByName(path: string): string | undefined {
  const steps = path.split(sep)
  const folder = steps.find((step) => secretFolder.test(step))
  if (folder) return `it is in \`${folder}\``
  const original = originalOf(path)
  const name = basename(original)
  if (keyFile.test(name)) return 'it is named like a key'
  if (envFile.test(name) && !example.test(name)) return 'it is named like a file of environment variables'
  return passwordFile.test(original) ? 'it is named like a file of passwords' : undefined
}

/** Why the file at `path` looks like a secret by its `text`. */
export function secretByText(path: string, text: string): string | undefined {
  for (const {0: header, index} of text.matchAll(keyHeader)) {
    const rest = text.slice(index + header.length, index + header.length + 2000)
    const [body = ''] = rest.split('-----END')
    const isSample =
      placeholder.test(body.replace(/^(?:\\n|\s)+/, '')) && body.replace(/\W/g, '').length < longestSample
    const isKey = index === text.search(/\S/) || keyStart.test(rest)
    if (isKey && !isSample) return `it has a private key at line ${lineAt(text, index)}`
  }
  if (!settingsFile.test(originalOf(path))) return undefined
  const token = [...text.matchAll(tokenSetting)].find(
    ([, value = '']) => !placeholder.test(value) && !/^(?:true|false)$/.test(value)
  )
  return token && `it has a token or a password at line ${lineAt(text, token.index)}`
}

/** With `/` between its steps. */
function originalOf(path: string): string {
  let original = path.replaceAll(sep, '/')
  while (copyMark.test(original)) original = original.replace(copyMark, '')
  return original
}
