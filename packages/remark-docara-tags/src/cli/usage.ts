export const usage = `Usage: docara-tags check [PATH…] [options]
       docara-tags plain PATH… [options]

check finds the mistakes in all .md and .mdx files, or in those that you name.
  --strict           fail on a warning too
  --format NAME      text (the default), json or github

plain turns pages into plain Markdown. It prints one page, or writes all under --out.
  --out DIR          the folder to write to
  --base URL         where that folder is served, which makes links absolute
  --llms             also write llms.txt and llms-full.txt

Both take:
  --var NAME=VALUE   a variable, which wins over the config's. It may be repeated
  -h, --help         show this text

The exit status is 1 if a page has an error, and 2 if the call is wrong or finds no page.`

/** The command was called in a way that it cannot follow. */
export class WrongCall extends Error {}
