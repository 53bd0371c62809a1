import type { Shape } from '../../ui/drawings'

export const categories = [
  { id: 'engines', name: 'Engines' },
  { id: 'coaches', name: 'Coaches' },
  { id: 'wagons', name: 'Wagons' },
]

export const liveries = { red: '#c2452f', green: '#1f7a62', blue: '#3569a8', ochre: '#d9962b' }

export type Livery = keyof typeof liveries

export interface Product {
  id: number
  category: string
  name: string
  shape: Shape
  livery: Livery
  price: number
}

/** A product by itself, with the `id` of the one after it. */
export interface ProductDetail extends Product {
  next: number
}

/** One page of the products that pass a filter. */
export interface ProductList {
  products: Product[]
  total: number
  page: number
  pages: number
}

/** Anyone can type a query, so its values are checked before use. */
export function isLivery(value: unknown): value is Livery {
  return Object.keys(liveries).some((livery) => livery === value)
}

/** The heading for a category, or for the whole range. */
export function categoryName(id?: string): string {
  return categories.find((category) => category.id === id)?.name ?? 'All models'
}
