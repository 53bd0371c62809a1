/** A source of choices that one seed repeats exactly. */
export class Random {
  constructor(private state: number) {}

  /** A number from 0 up to 1: a counter, scrambled so that neighbouring seeds are unrelated. */
  private next(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0)
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32
  }

  /** A whole number; both bounds can come up. */
  int(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1))
  }

  chance(probability: number): boolean {
    return this.next() < probability
  }

  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length - 1)]
  }

  list<T>(min: number, max: number, make: () => T): T[] {
    return Array.from({ length: this.int(min, max) }, make)
  }

  /** Runs one of the makers, each as often as its weight says. */
  weighted<T>(...choices: [weight: number, make: () => T][]): T {
    let left = this.next() * choices.reduce((sum, [weight]) => sum + weight, 0)
    return choices.find(([weight]) => (left -= weight) < 0)![1]()
  }

  /** Some fields or none, to spread into an object. */
  maybe<T extends object>(probability: number, make: () => T): T | undefined {
    return this.chance(probability) ? make() : undefined
  }
}
