// Many hosts serve the root's 404 page for any missing path. It gives way to that of the path's language.
async function showNotFoundPage(url: string): Promise<void> {
  const response = await fetch(url)
  if (!response.ok) return
  const {documentElement, title, body} = new DOMParser().parseFromString(await response.text(), 'text/html')
  Object.assign(document.documentElement, {lang: documentElement.lang, dir: documentElement.dir})
  Object.assign(document, {title, body})
}

const notFoundPage = document.body.dataset.notFoundPages
  ?.split(' ')
  .find((url) => location.pathname.startsWith(url.replace(/404\.html$/, '')))
// If it cannot be had, the default language stays.
if (notFoundPage) await showNotFoundPage(notFoundPage).catch(() => undefined)

export {}
