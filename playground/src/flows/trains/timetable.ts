import type { Shape } from '../../ui/drawings'
import { liveries } from '../shop/catalogue'

interface Line {
  destination: string
  calls: string[]
  shape: Shape
  color: string
}

export interface Train extends Line {
  id: number
  platform: number
  /** In minutes after midnight. */
  departs: number
}

const lines: Line[] = [
  {
    destination: 'Harbour',
    calls: ['Mill Lane', 'Salt Marsh'],
    shape: 'electric',
    color: liveries.blue,
  },
  { destination: 'Summit', calls: ['Viaduct', 'Pine Halt'], shape: 'steam', color: liveries.red },
  { destination: 'Lakeside', calls: ['Orchard', 'Weir'], shape: 'dome', color: liveries.green },
  {
    destination: 'Old Quarry',
    calls: ['Gasworks', 'Lime Kilns'],
    shape: 'diesel',
    color: liveries.ochre,
  },
]

export const trains: Train[] = Array.from({ length: 80 }, (_, index) => ({
  ...lines[index % lines.length],
  id: 101 + index,
  platform: 1 + ((index * 3) % 5),
  departs: 6 * 60 + index * 12,
}))

export function findTrain(id: string): Train | undefined {
  return trains.find((train) => train.id === Number(id))
}

/** `372` is `06:12`. */
export function clock(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((n) => `${n}`.padStart(2, '0')).join(':')
}

/** A train's heading and title. */
export function trainName(train?: Train): string {
  return train ? `${clock(train.departs)} to ${train.destination}` : 'No such train'
}
