// Checks one file, for the command.
import type {Root} from 'mdast'
import {docaraTagsFromMarkdown, docaraTagWarnings} from 'mdast-util-docara-tags'
import {forgivingNodes} from 'mdast-util-docara-tags/internal'
import {docaraTags} from 'micromark-extension-docara-tags'
import type {PluggableList} from 'unified'
import {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import type {Expansion} from '../core/expansion-types.js'
import {checkPage, type PageCheck} from '../project/check-page.js'
import type {Project} from '../project/project.js'
import type {Findings} from './findings.js'
import {Processors, type Tools} from './processors.js'
import {pluginOf} from './syntax.js'

export class FileChecker {
  readonly #processors: Processors
  /** What filters and schemas have thrown during the parse that is under way. */
  readonly #failures: VFileMessage[] = []
  /** Parts are cached by the function that parses them. */
  readonly #parsers = new Map<Tools, Expansion['parse']>()

  /** `findings` gets what is wrong with a config that loads. */
  constructor(variables: Record<string, string>, findings: Findings) {
    const pluginsOf = ({settings}: Project): PluggableList => {
      const fromMarkdownExtensions = forgivingNodes(docaraTagsFromMarkdown(settings), this.#failures)
      return [pluginOf({micromarkExtensions: docaraTags(settings), fromMarkdownExtensions})]
    }
    this.#processors = new Processors({variables}, pluginsOf, findings)
  }

  /** Rejects if the file cannot be parsed, or its config is broken. `root` is that of reuse, if it is on. */
  async check(file: VFile): Promise<PageCheck & {root: string | undefined}> {
    const tools = await this.#processors.for(file)
    const {settings, reuse} = tools.project
    const parse = this.#parserOf(tools)
    const {tree, source, messages} = parse(String(file))
    const built = await checkPage({tree, source, file, settings, parse, reuse: reuse?.settings, mayWait: true})
    return {...built, messages: [...messages, ...built.messages], root: reuse?.settings.root}
  }

  #parserOf(tools: Tools): Expansion['parse'] {
    const parse: Expansion['parse'] = (source) => {
      this.#failures.length = 0
      const tree: Root = tools.processor.parse(new VFile(source))
      return {tree, source, messages: [...docaraTagWarnings(tree, source), ...this.#failures]}
    }
    if (!this.#parsers.has(tools)) this.#parsers.set(tools, parse)
    return this.#parsers.get(tools) ?? parse
  }
}
