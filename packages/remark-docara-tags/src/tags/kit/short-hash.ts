/** A number below a million that is the same for the same JSON, to tell names and ids apart. */
export function shortHash(value: object): number {
  let hash = 0
  for (const character of JSON.stringify(value)) hash = (hash * 31 + character.charCodeAt(0)) % 1e6
  return hash
}
