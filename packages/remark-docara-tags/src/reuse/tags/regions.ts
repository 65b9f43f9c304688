// Finds the regions of a file. Their comments pair up as brackets do, whatever their names look like.

export interface Region {
  name: string
  /** The indexes of its two comments. */
  start: number
  end: number | undefined
  /** Whether it is marked in the way of another tool. Such comments stay in a file that is shown whole. */
  isForeign?: boolean
}

/** A line that may open or close a region. */
interface Comment {
  index: number
  isEnd: boolean
  name: string
  /** What stands between `#` and `region`. */
  spelling: string
}

// Only the signs that start a comment may stand before the word.
const regionComment = /^[\s/*<!#;%'{(:-]*?(?:(?:rem|REM)\s+)?#( ?|pragma )(end)?region(?![\p{L}\d_-])(.*)$/u
const commentEnd = /(?:-->|\*\/\s*\}?|\*\)|#?>|-\})?$/
/** A name starts as a word does. Other signs make a selector or a setting, as in `#region > p` or `#region = eu`. */
const nameStart = /^(?:$|\s+[\p{L}\d_"'([@$])/u
const likeCode = /^\s*[=>,.]|\{$/
const longestComment = 300

export function regionsIn(lines: string[]): Region[] {
  const foreign = nest(foreignCommentsIn(lines)).regions.map((region) => ({...region, isForeign: true}))
  const own = pairUp(commentsIn(lines))
  const names = new Set(own.map(({name}) => name))
  return [...own, ...foreign.filter(({name}) => !names.has(name))]
}

/** Those of mdBook, AsciiDoc, Google's tools, MkDocs, Visual Basic, Razor and template languages. `end` marks an end. */
const foreignComments = [
  /^\W*ANCHOR(?<end>_END)?:\s*(?<name>[\w-]+)\W*$/,
  /^\W*(?:tag|(?<end>end))::(?<name>\S+?)\[\]\W*$/,
  /^\W*\[(?:START|(?<end>END)) (?<name>[^\]]+)\]\W*$/,
  /^\W*8<-+ \[(?:start|(?<end>end)):\s*(?<name>[^\]]+)\]\W*$/,
  /^\s*#(?:Region\s+"(?<name>.*)"|(?<end>End Region))\s*$/,
  /^\s*(?:@\*|\{#-?|\{\{!-*|\{\{-? ?\/\*|<%-*#?|<#|--\[\[|"|\(;|\{%-? ?comment ?-?%\}) *#(?<end>end)?region\b(?<name>.*?)(?:[\s*@#%>}/;)\]-]*|\{%.*)$/
]

export function foreignCommentsIn(lines: string[]): Comment[] {
  return lines.flatMap((line, index) => {
    if (line.length > longestComment || !/ANCHOR|::|\[(?:start|end)|region/i.test(line)) return []
    const {name = '', end} = foreignComments.map((pattern) => pattern.exec(line)?.groups).find(Boolean) ?? {}
    return name.trim() || end ? {index, isEnd: end !== undefined, name: name.trim(), spelling: ''} : []
  })
}

/** The indexes of the lines that mark regions, which a snippet never shows. */
export function markerLines(lines: string[]): Set<number> {
  const comments = commentsIn(lines)
  const regions = pairUp(comments)
  const ends = comments.filter(({isEnd}) => isEnd)
  const endSpellings = new Set(ends.map(({spelling}) => spelling))
  const closed = new Set(regions.flatMap(({start, end}) => (end === undefined ? [] : start)))
  // One that nothing closes may be a sentence or a selector, unless the file has others of its spelling.
  const isMarker = (comment: Comment): boolean =>
    comment.isEnd ||
    closed.has(comment.index) ||
    (comment.spelling !== ' ' && endSpellings.has(comment.spelling) && !isDoubtful(comment))
  return new Set(comments.filter(isMarker).map(({index}) => index))
}

function commentsIn(lines: string[]): Comment[] {
  const comments: Comment[] = []
  for (const [index, line] of lines.entries()) {
    const match = line.length < longestComment && line.includes('region') && regionComment.exec(line)
    if (!match || foreignCommentsIn([line]).length > 0) continue
    const [, spelling = '', end, after = ''] = match
    const text = after.trimEnd().replace(commentEnd, '').trimEnd()
    if (end ? likeCode.test(text) : !nameStart.test(text)) continue
    // A comment may follow the name, or hold it, as in `#endregion // Order`.
    const name = (end ? text.replace(/^[\s/*#:;-]+/, '') : text).replace(/\s\/[/*].*/, '').trim()
    comments.push({index, isEnd: end !== undefined, name, spelling})
  }
  return comments
}

/** It may as well be code, or a sentence such as `# region defaults to eu`. */
function isDoubtful({name, spelling}: Comment): boolean {
  return /[{;=`]/.test(name) || (spelling === ' ' && name.split(/\s+/).length > 2)
}

/** Doubtful comments open regions only if the others leave an end without its start. */
function pairUp(comments: Comment[]): Region[] {
  const endSpellings = new Set(comments.filter(({isEnd}) => isEnd).map(({spelling}) => spelling))
  const isSure = (comment: Comment): boolean =>
    comment.isEnd || (!isDoubtful(comment) && (endSpellings.size === 0 || endSpellings.has(comment.spelling)))
  const sure = nest(comments.filter(isSure))
  return (sure.strayEnds === 0 ? sure : nest(comments)).regions
}

/** An end closes the innermost open region of its name, or else the innermost of all. */
function nest(comments: Comment[]): {regions: Region[]; strayEnds: number} {
  const regions: Region[] = []
  const open: Region[] = []
  const openByName = new Map<string, Region[]>()
  let strayEnds = 0
  for (const {index, isEnd, name} of comments) {
    if (isEnd) {
      const region = (name && takeOpen(openByName.get(name))) || takeOpen(open)
      if (region) region.end = index
      else strayEnds++
      continue
    }
    const region: Region = {name, start: index, end: undefined}
    const named = openByName.get(name) ?? []
    openByName.set(name, named)
    for (const list of [regions, open, named]) list.push(region)
  }
  return {regions, strayEnds}
}

/** A region stands in two stacks, and may have been closed through the other. */
function takeOpen(stack: Region[] = []): Region | undefined {
  let region = stack.pop()
  while (region?.end !== undefined) region = stack.pop()
  return region
}
