// The button that copies the page's Markdown.
async function fetchMarkdown(url: string): Promise<Blob> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(response.statusText)
  return new Blob([await response.text()], {type: 'text/plain'})
}

function connectCopyPage(button: Element, {href}: HTMLAnchorElement): void {
  const label = button.textContent
  button.addEventListener('click', async () => {
    try {
      // Safari lets only the click itself write, so the clipboard gets a promise.
      await navigator.clipboard.write([new ClipboardItem({'text/plain': fetchMarkdown(href)})])
      button.textContent = document.body.dataset.copied ?? 'Copied'
      setTimeout(() => button.replaceChildren(label ?? ''), 2000)
    } catch {
      // Over plain HTTP there is no clipboard, so the reader gets the text to copy.
      location.assign(href)
    }
  })
}

for (const link of document.querySelectorAll<HTMLAnchorElement>('.docara-copy-page button + a'))
  connectCopyPage(link.previousElementSibling as Element, link)

export {}
