import { stored } from '../../stored'
import { products, type Product } from '../shop/catalogue'

export interface Order {
  id: number
  product: Product
  quantity: number
}

export const orders: Order[] = products
  .slice(0, 8)
  .map((product, index) => ({ id: 1041 + index, product, quantity: 1 + ((index * 2) % 3) }))

/** The saved packing notes, by order. */
export const notes = stored<Record<number, string>>('playground:notes', {})

export function findOrder(id: string): Order | undefined {
  return orders.find((order) => order.id === Number(id))
}
