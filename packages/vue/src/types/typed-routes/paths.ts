/** Checks literal paths against the app's routes, if `Register` has `strict`. */
import type { ChildrenOf, ItemOf, Join } from './infer'
import type { IsLiteral, Literal } from './literal'
import type { Compiled, Field, Matches } from './match'
import type { Register, TypesConfig } from './register'

type AliasOf<Route> = Route extends { alias: infer Alias } ? Alias | ItemOf<Alias> : never

/** The whole patterns of a route. One that is not a literal may be anything below its parent. */
type Placed<Parent extends string, Path> = Path extends string
  ? Join<Parent, IsLiteral<Path> extends true ? Path : '*'>
  : never

/**
 * The patterns and redirects of a route and its descendants, with or without names. It stops at a
 * path that is not a literal, below which the type may have no end.
 */
type Entries<Route, Parent extends string> = Route extends { path: infer Path extends string }
  ? '~declared' extends keyof Route
    ? Entries<NonNullable<Route['~declared']>, Parent>
    : Placed<Parent, Path | AliasOf<Route>> extends infer Pattern extends string
      ? | { pattern: Route extends { end: false } ? Pattern | Join<Pattern, '*'> : Pattern }
        | (Route extends { redirect: infer To } ? { redirect: To } : never)
        | (IsLiteral<Path> extends true ? Entries<ChildrenOf<Route>, Pattern> : never)
      : never
  : never

/** Without `strict` the routes are not looked at, so that their type cannot come to depend on itself. */
type Table = Register extends { strict: true }
  ? TypesConfig extends { RouteNamedMap: infer Routes }
    ? { pattern: Field<Routes[keyof Routes], 'path'> }
    : Register extends { routes: infer Routes }
      ? Entries<ItemOf<Routes>, '/'>
      : never
  : never

type Known = Compiled<Field<Table, 'pattern'>>

type Failing<Path> = Path extends string
  ? Matches<Known, Path> extends true
    ? never
    : Path
  : never

type PathOf<To> = To extends string ? To : Field<To, 'path'>

/** A union with `string` in it, as `RouteLocationRaw` is, has patterns for editors to suggest. */
type Unmatched<To> =
  string extends PathOf<To> ? never : [Known] extends [never] ? never : Failing<PathOf<To>>

/**
 * A location as it was written, with the literal type of its path. As the constraint of `To` it must
 * not name the app's routes, or the compiler would try each of their patterns on all the others.
 */
export type Written = WithPath | object

type WithPath = Literal | { path: Literal }

/** For a branch that no argument takes. The compiler infers `To` from it, with its literals. */
type Inferred<To> = To | WithPath

/** The compiler's error quotes this type, so it is worded as a message. */
type NoRoute<Path> = `No route matches ${Path & string}`

/**
 * The type of a parameter that takes a `Location`, given the argument's type `To`. No plain type can
 * accept `string` and refuse a literal, so each function that checks a path is generic.
 */
export type Checked<To, Location> = Register extends { strict: true }
  ? [To] extends [never]
    ? Inferred<To>
    : [Unmatched<To>] extends [never]
      ? Location
      : [To] extends [string]
        ? NoRoute<Unmatched<To>>
        : NoRoute<Unmatched<To>> | { path: NoRoute<Unmatched<To>> }
  : Location

/** As {@link Checked}, for options with a location in `to`. */
export type WithCheckedTo<To, Options> = Register extends { strict: true }
  ? [To] extends [never]
    ? { to: Inferred<To> }
    : [Unmatched<To>] extends [never]
      ? Options
      : Omit<Options, 'to'> & { to: Checked<To, never> }
  : Options

type LostRedirect<Entry> = Entry extends { redirect: infer To } ? Unmatched<To> : never

/**
 * A router's options, unless a redirect in the table leads nowhere. `defineRoutes` cannot check
 * that: it may see only a part of the table, and the whole depends on its result.
 */
export type WithCheckedRedirects<Options> = Register extends { strict: true }
  ? [LostRedirect<Table>] extends [never]
    ? Options
    : Omit<Options, 'routes'> & {
        routes: `No route matches the redirect to ${LostRedirect<Table>}`
      }
  : Options
