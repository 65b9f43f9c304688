// The command `docara-tags`: reads its arguments, and runs what they name.
import {type ParseArgsConfig, parseArgs} from 'node:util'
import {messageOf} from 'docara-tag-registry/internal'
import {usage, WrongCall} from './usage.js'

const common = {var: {type: 'string', multiple: true}, help: {type: 'boolean', short: 'h'}} as const
const ofCheck = {...common, format: {type: 'string'}, strict: {type: 'boolean'}} as const
const ofPlain = {...common, out: {type: 'string'}, base: {type: 'string'}, llms: {type: 'boolean'}} as const

/** Gives the exit status. */
export async function runCommand([command, ...args]: string[]): Promise<number> {
  try {
    if (command === 'help' || [command, ...args].some((word) => word === '--help' || word === '-h')) {
      console.log(usage)
      return 0
    }
    if (command === 'check') {
      const {values, positionals} = parse({args, options: ofCheck, allowPositionals: true})
      return await (await import('./check.js')).check(positionals, {...values, variables: variablesOf(values.var)})
    }
    if (command === 'plain') {
      const {values, positionals} = parse({args, options: ofPlain, allowPositionals: true})
      return await (await import('./plain.js')).plain(positionals, {...values, variables: variablesOf(values.var)})
    }
    throw new WrongCall(command ? `There is no command \`${command}\`` : 'Name a command')
  } catch (error) {
    console.error(`docara-tags: ${messageOf(error)}${error instanceof WrongCall ? '. See `docara-tags --help`.' : ''}`)
    return error instanceof WrongCall ? 2 : 1
  }
}

function parse<Config extends ParseArgsConfig>(config: Config): ReturnType<typeof parseArgs<Config>> {
  try {
    return parseArgs(config)
  } catch (error) {
    throw new WrongCall(messageOf(error).replace(/\.(?:\s.*)?$/s, ''))
  }
}

function variablesOf(pairs: string[] = []): Record<string, string> {
  const entries = pairs.map((pair) => {
    const [, name, value = ''] = /^([^=\s]+)=(.*)$/s.exec(pair) ?? []
    if (!name) throw new WrongCall(`\`--var\` takes NAME=VALUE, not \`${pair}\``)
    return [name, value]
  })
  return Object.fromEntries(entries)
}
