import { defineLoader, defineQuery, redirect } from 'vue-switchyard'
import { getJson } from './api'
import type { Product, ProductDetail, ProductList } from './catalogue'

export const useFilters = defineQuery({ q: '', budget: false, page: 1 })

/** It runs again when the category or one of the filters changes, because those are what it reads. */
export const useProducts = defineLoader('category', ({ params, query, signal }) => {
  const filters = useFilters.toQuery(useFilters.parse(query))
  const search = new URLSearchParams({ ...filters, category: params.category ?? '' })
  return getJson<ProductList>(`products?${search}`, signal)
})

/** It does not read the query, so a change of livery fetches nothing. */
export const useProduct = defineLoader('product', async ({ params, signal }) => {
  const product = await getJson<Product>(`products/${params.id}`, signal)
  const { category, id } = product
  if (params.category !== category) redirect({ name: 'product', params: { category, id } })
  return product
})

export const useQuickView = defineLoader('quick-view', ({ params, signal }) =>
  getJson<ProductDetail>(`products/${params.id}`, signal),
)

// A hot update would give the pages new loaders before their routes have them.
import.meta.hot?.accept(() => location.reload())
