import { expect, vi } from 'vitest'

/** Every page shows its name in an `<article>`. Each Vue version makes the component its own way. */
export function routesOf(page: (template: string) => object) {
  const named = (name: string) => page(`<article>${name}</article>`)
  return [
    { path: '/', name: 'home', component: named('home') },
    { path: '/about', component: async () => ({ default: named('about'), __esModule: true }) },
    { path: '/admin', component: named('admin') },
    {
      path: '/users',
      component: page('<router-view />'),
      children: [
        { path: '', component: named('users') },
        { path: ':id', name: 'user', component: named('user {{ $route.params.id }}') },
      ],
    },
  ]
}

/** Empties the document, sets the address bar, and returns an element to mount on. */
export function openAt(url: string) {
  history.replaceState(null, '', url)
  document.body.innerHTML = '<div></div>'
  return document.body.firstElementChild!
}

export function texts(selector: string) {
  return [...document.querySelectorAll(selector)].map((element) => element.textContent!.trim())
}

/** The innermost link or menu item with this label. */
export function item(label: string) {
  const items = [...document.querySelectorAll<HTMLElement>('a, li, [role=link]')]
  const found = items.findLast((element) => element.textContent!.trim() === label)
  if (!found) throw new Error(`No item "${label}" in ${document.body.innerHTML}`)
  return found
}

/** Clicks an item, and waits until its library has acted on what `push` resolved with. */
export async function clickAndSettle(router: { push(to: any): Promise<unknown> }, label: string) {
  const push = vi.spyOn(router, 'push')
  item(label).click()
  expect(push).toHaveBeenCalledOnce()
  await push.mock.results[0].value
  await new Promise((resolve) => setTimeout(resolve))
}

/** Makes an assertion that waits for the address, the page and the marked items to be as given. */
export function watchItems(activeSelector: string) {
  const look = () => ({
    url: location.href.slice(location.origin.length),
    page: texts('article').join(),
    active: texts(activeSelector),
  })
  return (url: string, page: string, active: string[]) =>
    expect.poll(look).toEqual({ url, page, active })
}

/** From `/`, moves by click, by code and by Back, among items named Home, About and Users. */
export async function tour(router: { push(to: string): unknown }, activeSelector: string) {
  const shows = watchItems(activeSelector)
  await shows('/', 'home', ['Home'])
  expect(item('About').getAttribute('href')).toBe('/about')
  item('About').click()
  await shows('/about', 'about', ['About'])
  await router.push('/users/7')
  await shows('/users/7', 'user 7', ['Users'])
  history.back()
  await shows('/about', 'about', ['About'])
}
