import { stored } from '../../stored'
import type { Product } from '../shop/catalogue'

export interface Order {
  id: number
  product: Omit<Product, 'id' | 'category'>
  quantity: number
}

const models: Order['product'][] = [
  { name: 'Tank engine', shape: 'steam', livery: 'red', price: 129 },
  { name: 'Day coach', shape: 'coach', livery: 'green', price: 42 },
  { name: 'Electric', shape: 'electric', livery: 'blue', price: 164 },
  { name: 'Tank wagon', shape: 'tanker', livery: 'ochre', price: 31 },
]

export const orders: Order[] = Array.from({ length: 8 }, (_, index) => ({
  id: 1041 + index,
  product: models[index % models.length],
  quantity: 1 + ((index * 2) % 3),
}))

/** The saved packing notes, by order. */
export const notes = stored<Record<number, string>>('playground:notes', {})

export function findOrder(id: string): Order | undefined {
  return orders.find((order) => order.id === Number(id))
}
