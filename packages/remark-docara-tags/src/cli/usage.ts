export const usage = `Usage: docara-tags plain PATH… [options]

Turns pages with tags into plain Markdown. It prints one page, or writes all under --out.

  --out DIR          the folder to write to
  --base URL         where that folder is served, which makes links absolute
  --llms             also write llms.txt and llms-full.txt
  --var NAME=VALUE   a variable, which wins over the config's. It may be repeated
  -h, --help         show this text

The exit status is 1 if a page has an error, and 2 if the call is wrong or finds no page.`

/** The command was called in a way that it cannot follow. */
export class WrongCall extends Error {}
