/** By real path, the text of each file that is open in an editor. It counts in place of what is stored. A build has none. */
export const unsavedTexts: Map<string, string> = new Map()
