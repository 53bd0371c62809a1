/** Fills the content area. Each section's HTML and stylesheet are fetched when it is asked for. */
const files = import.meta.glob<string>('./sections/*', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
})
const main = document.querySelector('main')!

let sheet: HTMLLinkElement | undefined
/** A slow section must not land on top of a later one. */
let latest = 0

async function fetchHtml(url: string): Promise<string> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${url}: ${response.status}`)
  return response.text()
}

function loaded(link: HTMLLinkElement): Promise<unknown> {
  return new Promise((onload, onerror) => Object.assign(link, { onload, onerror }))
}

function present(name: string | undefined, link?: HTMLLinkElement): void {
  sheet?.remove()
  sheet = link
  main.removeAttribute('aria-busy')
  document.title = `${main.querySelector('h1')!.textContent} · User centre`
  for (const item of document.querySelectorAll<HTMLAnchorElement>('body > nav a')) {
    item.ariaCurrent = item.hash === `#!/${name}` ? 'page' : null
  }
}

export function showNotice(text: string): void {
  latest++
  main.replaceChildren(Object.assign(document.createElement('h1'), { textContent: text }))
  present(undefined)
}

/** Gives the content area, unless the section failed to load or was overtaken. */
export async function showSection(name: string): Promise<Element | undefined> {
  const turn = ++latest
  const href = files[`./sections/${name}.css`]
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href })
  main.setAttribute('aria-busy', 'true')
  const loading = [
    fetchHtml(files[`./sections/${name}.html`]),
    loaded(document.head.appendChild(link)),
  ] as const
  const [html] = await Promise.all(loading).catch(() => [])
  if (turn !== latest || !html) {
    link.remove()
    if (turn === latest) showNotice('This section did not load. Try again.')
    return
  }
  main.innerHTML = html
  present(name, link)
  return main
}
