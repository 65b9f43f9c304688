const named = /(?:^|\s)(?:title|filename)=(?:"([^"]*)"|'([^']*)'|(\S+))/
// Not the value of a setting, as in `lines=[1,2]`.
const opening = /\[(?<=(?:^[^\s=[]*|[\s}])\[)/
// Brackets pair up, as in `[pages/[[...slug]].js]`. If they do not, the title ends with a word.
const paired = /((?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\])+)\](?=[\s{:]|$)/
const unpaired = /(.{1,300}?)\](?=\s|$)/
const pattern = new RegExp(`${named.source}|${opening.source}(?:${paired.source}|${unpaired.source})`)

/** Takes the title out of what follows a fence, such as `js title="a.js" {2}` or `js [a.js]`. */
export function splitFenceTitle(info: string): {title: string | undefined; rest: string} {
  return {title: pattern.exec(info)?.slice(1).find(Boolean), rest: info.replace(pattern, '')}
}
