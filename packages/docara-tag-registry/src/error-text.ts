// For the tools that tell a user what went wrong, and on which line.

export function messageOf(error: unknown): string {
  return String(Object(error).message ?? error)
}

export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) line++
  return line
}
