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

export const products: Product[] = [
  { id: 1, category: 'engines', name: 'Tank engine', shape: 'steam', livery: 'red', price: 129 },
  { id: 2, category: 'engines', name: 'Yard shunter', shape: 'diesel', livery: 'ochre', price: 98 },
  { id: 3, category: 'engines', name: 'Electric', shape: 'electric', livery: 'blue', price: 164 },
  { id: 4, category: 'coaches', name: 'Day coach', shape: 'coach', livery: 'green', price: 42 },
  { id: 5, category: 'coaches', name: 'Dome car', shape: 'dome', livery: 'red', price: 58 },
  { id: 6, category: 'coaches', name: 'Sleeping car', shape: 'coach', livery: 'blue', price: 49 },
  { id: 7, category: 'wagons', name: 'Goods van', shape: 'van', livery: 'red', price: 24 },
  { id: 8, category: 'wagons', name: 'Tank wagon', shape: 'tanker', livery: 'ochre', price: 31 },
  { id: 9, category: 'wagons', name: 'Coal hopper', shape: 'hopper', livery: 'green', price: 27 },
]

/** The product that a route's params name, if there is one. */
export function findProduct({
  category,
  id,
}: {
  category?: string
  id: string
}): Product | undefined {
  return products.find((product) => product.category === category && product.id === Number(id))
}

/** Anyone can type a query, so its values are checked before use. */
export function isLivery(value: unknown): value is Livery {
  return Object.keys(liveries).some((livery) => livery === value)
}

/** The heading for a category, or for the whole range. */
export function categoryName(id?: string): string {
  return categories.find((category) => category.id === id)?.name ?? 'All models'
}
