import { stored } from '../../stored'
import type { Livery, Product } from '../shop/catalogue'

export const cart = stored<Product[]>('playground:cart', [])

export function addToCart(product: Product, livery: Livery): void {
  cart.value = [...cart.value, { ...product, livery }]
}

export function removeFromCart(position: number): void {
  cart.value = cart.value.filter((_, index) => index !== position)
}
