/** Notes which params and query keys a loader reads, so that nobody has to list them. */
import type { Route } from '@switchyard/core/types'
import { mapValues } from '@switchyard/core/values'

export type Part = 'params' | 'query'

/** The value of each input, by a name such as `params.id`. The name `params` is for all of them. */
export type Inputs = Record<string, string>

const asText = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(asText) : typeof value === 'number' ? `${value}` : value

/** A copy. A classic route keeps a number that was passed with its name, where a URL gives text. */
function partOf<P extends Part>(route: Route, part: P): Route[P] {
  return (part === 'params' ? mapValues(route.params, asText) : { ...route.query }) as Route[P]
}

export function valueOf(route: Route, name: string): string {
  const dot = name.indexOf('.')
  const values = partOf(route, (dot < 0 ? name : name.slice(0, dot)) as Part)
  return `${JSON.stringify(dot < 0 ? values : values[name.slice(dot + 1)])}`
}

export function areSame(inputs: Inputs, route: Route): boolean {
  return Object.keys(inputs).every((name) => valueOf(route, name) === inputs[name])
}

/** A copy of a route's params or query that tells `note` the name of whatever is read from it. */
export function watched<P extends Part>(
  route: Route,
  part: P,
  note: (name: string) => void,
): Route[P] {
  const noting =
    <Result>(read: (target: object, key: PropertyKey) => Result) =>
    (target: object, key?: PropertyKey): Result => {
      if (typeof key !== 'symbol') note(key === undefined ? part : `${part}.${key}`)
      return read(target, key!)
    }
  return new Proxy<Route[P]>(partOf(route, part), {
    get: noting(Reflect.get),
    has: noting(Reflect.has),
    getOwnPropertyDescriptor: noting(Reflect.getOwnPropertyDescriptor),
    ownKeys: noting(Reflect.ownKeys),
  })
}
