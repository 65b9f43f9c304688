// The button that copies a block of code.
const shell =
  /(?:^| )language-(?:(?:ba|z|k|fi)?sh|shell(?:script|-?session)?|sh-session|console|terminal|ansi|powershell|pwsh|ps1?)(?![\w-])/i
const shellPrompt = /^\s*(?:\([\w.-]+\) )?(?:[\w.-]+@[^\s$]+|\[[\w.-]+@[^\]]+\])?\$(?: |$)/

/** Whether a command takes the next line too: in a quote, a here-document or a loop, or after `\`, `|` or `&&`. */
function goesOn(command: string): boolean {
  const rest = command
    .replace(/(?<!<)<<-? *(['"]?)([a-z_]\w*)\1(.*)\n(?:.*\n)*?\s*\2$/gim, '$3')
    .replace(/(?<!<)<<-? *['"]?[a-z_]|\\.|'[^']*'|"(?:\\.|[^"\\])*"|(?<=^|\s)#[^\n]*/gis, (found) =>
      found.startsWith('<<') ? '"' : found.startsWith('#') ? '' : '_'
    )
  const count = (pattern: RegExp): number => rest.match(pattern)?.length ?? 0
  const isOpen = count(/(?:^|;) *(?:do|if|case)(?!\S)|[({]/gm) > count(/(?:^|;) *(?:done|fi|esac)\b|[)}]/gm)
  return isOpen || /['"]|(?:\\|\||&&)\s*$/.test(rest)
}

/** The commands of a session, without their prompts and their output. A script stays as it is. */
function commandsOf(text: string): string {
  const commands: string[] = []
  let unfinished = false
  for (const line of text.split('\n')) {
    // A shell's second prompt is `> `, but after a backslash that may as well send the output to a file.
    const continued =
      /^> \S+$/.test(line) && commands.at(-1)?.endsWith('\\') && !line.startsWith('> -')
        ? line
        : line.replace(/^>(?: |$)/, '')
    if (unfinished) commands.push(`${commands.pop()}\n${continued}`)
    else if (shellPrompt.test(line)) commands.push(line.replace(shellPrompt, ''))
    else if (commands.length === 0 && line.includes('<<')) return text
    else continue
    unfinished = goesOn(commands.at(-1) ?? '')
  }
  return commands.filter(Boolean).join('\n') || text
}

/** The button has no text and stands inside the block, so that a page keeps its structure and the code its text. */
function addCopyButton(pre: Element): void {
  const {copy = 'Copy', copied = 'Copied'} = document.body.dataset
  const button = document.createElement('button')
  Object.assign(button, {type: 'button', className: 'docara-copy', ariaLabel: copy, ariaLive: 'polite'})
  pre.addEventListener('scroll', () => button.style.setProperty('translate', `${pre.scrollLeft}px`))
  button.addEventListener('click', async () => {
    const code = pre.cloneNode(true) as Element
    // What a reader wants from a diff is the code after it.
    for (const line of code.querySelectorAll('.diff.remove')) {
      line.nextSibling?.remove()
      line.remove()
    }
    const text = code.textContent?.replace(/\n$/, '') ?? ''
    const isShell = shell.test(code.querySelector('code')?.className ?? '')
    try {
      await navigator.clipboard.writeText(isShell ? commandsOf(text) : text)
      button.ariaLabel = copied
      setTimeout(() => button.setAttribute('aria-label', copy), 2000)
    } catch {
      // Over plain HTTP there is no clipboard, so the reader is left to press the keys.
      getSelection()?.selectAllChildren(pre)
    }
  })
  pre.append(button)
}

for (const pre of document.querySelectorAll('.docara-content pre:has(> code)')) addCopyButton(pre)

export {}
