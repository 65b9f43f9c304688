import {identityOf} from './paths.js'
import type {Workspace} from './workspace.js'

interface OpenFile {
  uri: string
  getText(): string
}

/** The files whose text the client has sent, pages or not, by their identities. */
export class OpenFiles {
  readonly #files = new Map<string, OpenFile>()
  readonly #workspace: Workspace

  constructor(workspace: Workspace) {
    this.#workspace = workspace
  }

  add(file: OpenFile): void {
    this.#files.set(identityOf(file.uri), file)
  }

  delete(uri: string): void {
    for (const [identity, file] of this.#files) if (file.uri === uri) this.#files.delete(identity)
  }

  uriOf(identity: string): string {
    return this.#files.get(identity)?.uri ?? this.#workspace.uriOf(identity)
  }

  textsBeside(identity: string): Record<string, string> {
    const others = [...this.#files].filter(([other]) => other !== identity)
    return Object.fromEntries(others.map(([other, file]) => [other, file.getText()]))
  }
}
