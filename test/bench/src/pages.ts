import type {Rival} from './rivals.js'

/** `count` containers in groups that nest `depth` deep. Each holds a paragraph and a two-item list. */
export function containerPage(rival: Rival, count: number, depth: number): string {
  const container = (index: number, inside: number): string => {
    const body = `Text ${index} with **bold**, *emphasis*, \`code\` and a [link](/page/${index}).\n\n- first item\n- second item\n`
    const inner = inside > 0 ? `\n${container(index + 1, inside - 1)}` : ''
    const [open, close] = rival.markers?.(`Box ${index}`, inside) ?? []
    return open ? `${open}\n${body}${inner}${close}\n` : `${body}${inner}`
  }
  return Array.from({length: count / depth}, (_, group) => container(group * depth, depth - 1)).join('\n')
}

/** Throws unless `html` has every container with its attributes and content, nested as written. */
export function checkContainers(rival: Rival, html: string, count: number, depth: number): void {
  let [level, deepest, containers] = [0, 0, 0]
  for (const [tag] of html.matchAll(/<\/?div[^>]*>/g)) {
    level += tag[1] === '/' ? -1 : 1
    deepest = Math.max(deepest, level)
    if (tag.includes('class="card"') && /title="Box \d+"/.test(tag)) containers++
  }

  const found = [containers, deepest, html.split('<strong>').length - 1, html.split('<li>').length - 1]
  const expected = [rival.markers ? count : 0, rival.markers ? depth : 0, count, 2 * count]
  if (String(found) !== String(expected)) {
    throw new Error(`${rival.name}: expected containers, depth, paragraphs and items to be ${expected}, got ${found}`)
  }
}

/** A page of a manual with no tags, but with images, exclamation marks and indented lines. */
export function ordinaryPage(number: number): string {
  const section = (index: number): string => `## Step ${number}.${index}

Open the **settings** and pick a *profile*. It takes effect at once! See [the guide](/guide/${index}) if \`a != b\`,
and read on for the details, which differ a little from one system to the next.

![A screenshot](/images/${index}.png)

1. Install it:
   \`\`\`sh
   tool install --profile ${index}
   \`\`\`
2. Check the result.
   - the version
   - the path

> Keep a copy of the old file.

\`\`\`js
if (!ready) {
  await start({retries: ${index}})
}
\`\`\`
`
  return `# Page ${number}\n\n${Array.from({length: 6}, (_, index) => section(index)).join('\n')}`
}
