import type { Product } from '../src/flows/shop/catalogue'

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
  {
    id: 10,
    category: 'engines',
    name: 'Express engine',
    shape: 'steam',
    livery: 'green',
    price: 189,
  },
  { id: 11, category: 'engines', name: 'Dock shunter', shape: 'diesel', livery: 'blue', price: 92 },
  { id: 12, category: 'engines', name: 'Railcar', shape: 'electric', livery: 'red', price: 118 },
  { id: 13, category: 'coaches', name: 'Dining car', shape: 'coach', livery: 'red', price: 54 },
  { id: 14, category: 'coaches', name: 'Vista car', shape: 'dome', livery: 'blue', price: 61 },
  { id: 15, category: 'wagons', name: 'Mail van', shape: 'van', livery: 'blue', price: 26 },
  { id: 16, category: 'wagons', name: 'Milk tanker', shape: 'tanker', livery: 'green', price: 33 },
]
