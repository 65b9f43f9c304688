import {type Disposable, type TextDocument, workspace} from 'vscode'

/** Calls back on each edit of a file. It gives no text once the file is saved or closed. */
export function onUnsaved(listener: (document: TextDocument, text: string | undefined) => void): Disposable[] {
  const tell = (document: TextDocument): void => {
    if (document.uri.scheme !== 'file') return
    listener(document, document.isDirty && !document.isClosed ? document.getText() : undefined)
  }
  for (const document of workspace.textDocuments) if (document.isDirty) tell(document)
  return [workspace.onDidChangeTextDocument(({document}) => tell(document)), workspace.onDidCloseTextDocument(tell)]
}
