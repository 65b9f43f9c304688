// What the server and a worker say to each other.
import type {Home} from '../page/page.js'
import type {Feature} from './providers.js'

export interface ConfigProblem {
  file: string
  line: number
  reason: string
  /** `broken-config`, or the rule of a warning. */
  ruleId: string
}

export interface LoadReport {
  isBroken: boolean
  problems: ConfigProblem[]
  /** The config and the project's files that it imports. */
  files: string[]
  hasReuse?: boolean
}

export interface Query {
  feature: Feature
  text: string
  isMdx: boolean
  args: unknown[]
  /** Only in a trusted workspace. */
  home: Omit<Home, 'reuse'> | undefined
  /** By real path, the other files that are open, if the config has `reuse`. */
  others: Record<string, string>
}

export interface WorkerCalls {
  load(file: string): Promise<LoadReport>
  /** Whether another load would give the same tags. */
  isCurrent(): boolean
  provide(query: Query): Promise<unknown>
}

export interface Call {
  callId: number
  method: keyof WorkerCalls
  argument: unknown
}

export interface Answer {
  callId: number
  result?: unknown
  error?: string
}
