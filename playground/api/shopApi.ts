/** The shop's server: `api/products?category=&q=&budget=&page=` and `api/products/:id`. */
import type { Connect } from 'vite'
import type { ProductDetail, ProductList } from '../src/flows/shop/catalogue'
import { products } from './products.ts'

const PAGE_SIZE = 6
const BUDGET = 50
const SLOW_TIME = 1200

function list(query: URLSearchParams): ProductList {
  const text = (query.get('q') ?? '').trim().toLowerCase()
  const found = products
    .filter(({ category }) => category === (query.get('category') || category))
    .filter(({ name }) => name.toLowerCase().includes(text))
    .filter(({ price }) => query.get('budget') !== 'true' || price < BUDGET)
  const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE))
  // Anyone can type a page number, so it is taken as the nearest that exists.
  const page = Math.min(pages, Math.max(1, Math.floor(Number(query.get('page'))) || 1))
  const onPage = found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
  return { products: onPage, total: found.length, page, pages }
}

function detail(path: string): ProductDetail | undefined {
  const index = products.findIndex(({ id }) => path === `products/${id}`)
  if (index >= 0) return { ...products[index], next: (products[index + 1] ?? products[0]).id }
}

function find(path: string, query: URLSearchParams): object | undefined {
  return path === 'products' ? list(query) : detail(path)
}

/** Answers under `<base>api/`. A request asks for a slow or a failing answer in `X-Answers`. */
export function shopApi(base = '/'): Connect.NextHandleFunction {
  const prefix = `${base}api/`

  return (request, response, next) => {
    if (!request.url?.startsWith(prefix)) return next()
    const { pathname, searchParams } = new URL(request.url, 'http://localhost')
    const answers = request.headers['x-answers']

    function send(status: number, body: object): void {
      const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' }
      response.writeHead(status, headers).end(JSON.stringify(body))
    }

    function answer(): void {
      if (answers === 'failing') return send(503, { message: 'The depot is closed.' })
      const body = find(pathname.slice(prefix.length), searchParams)
      send(body ? 200 : 404, body ?? { message: 'Not found' })
    }

    const timer = setTimeout(answer, answers === 'slow' ? SLOW_TIME : 0)
    response.on('close', () => clearTimeout(timer))
  }
}
