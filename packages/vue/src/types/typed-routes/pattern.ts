/** Reads the params of a path pattern, in the type system. */
import type { ByApi } from './register'

type Letters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Letters<Rest, Found | First | Uppercase<First>>
  : Found

type NameCharacter = Letters<'abcdefghijklmnopqrstuvwxyz'> | Letters<'0123456789_'>

type Modifier = '' | '?' | '*' | '+'

interface Param<Name extends string = string, Kind = Modifier> {
  name: Name
  modifier: Kind
}

/** Splits text into its leading name and the rest. */
export type TakeName<Text, Name extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? First extends NameCharacter
    ? TakeName<Rest, `${Name}${First}`>
    : [Name, Text]
  : [Name, '']

/** What follows the `)` that closes a group. `Open` has one item for each inner group. */
type AfterGroup<Text, Open extends 0[] = []> = Text extends `${infer First}${infer Rest}`
  ? First extends '\\'
    ? AfterGroup<Rest extends `${string}${infer Tail}` ? Tail : '', Open>
    : First extends '('
      ? AfterGroup<Rest, [0, ...Open]>
      : First extends ')'
        ? Open extends [0, ...infer Outer extends 0[]]
          ? AfterGroup<Rest, Outer>
          : Rest
        : AfterGroup<Rest, Open>
  : ''

export type AfterPattern<Text> = Text extends `(${infer Rest}` ? AfterGroup<Rest> : Text

export type ModifierAt<Text> = Text extends `${infer First}${string}`
  ? First extends Modifier
    ? First
    : ''
  : ''

/** Only the classic API has a bare `*`. What it matches is called `pathMatch`. */
type Wildcard<Text> = Text extends `${string}*${string}` ? Param<'pathMatch', ''> : never

export type AfterModifier<Text> = Text extends `${'?' | '*' | '+'}${infer Rest}` ? Rest : Text

/** The union of a pattern's params. */
type ParamsIn<Path, Found = never> = Path extends `${infer Before}:${infer After}`
  ? Before extends `${string}\\`
    ? ParamsIn<After, Found>
    : TakeName<After> extends [infer Name extends string, infer Rest]
      ? ParamsIn<
          AfterModifier<AfterPattern<Rest>>,
          | Found
          | Wildcard<Before>
          | (Name extends '' ? never : Param<Name, ModifierAt<AfterPattern<Rest>>>)
        >
      : never
  : Found | Wildcard<Path>

/** An object with a key for each param, whose type `Values` gives by modifier. */
type Shape<All extends Param, Values extends Record<Modifier, unknown>> = Flat<
  { [P in All as P['modifier'] extends '' | '+' ? P['name'] : never]: Values[P['modifier']] } & {
    [P in All as P['modifier'] extends '?' | '*' ? P['name'] : never]?: Values[P['modifier']]
  }
>

type Flat<T> = { [Key in keyof T]: T[Key] } & {}

type Segment = string | number

/** The classic API leaves the segments of a repeated param joined. */
type Repeated = ByApi<string, string[], string[]>
type RepeatedRaw = Segment[] | ByApi<string, never, never>

/** The params of a route that has matched the pattern. */
export type ParamsOf<Path> = Shape<
  Extract<ParamsIn<Path>, Param>,
  { '': string; '?': string; '+': Repeated; '*': Repeated }
>

/** The params that a location may give for the pattern. */
export type RawParamsOf<Path> = [ParamsIn<Path>] extends [never]
  ? Record<string, never>
  : Shape<
      Extract<ParamsIn<Path>, Param>,
      {
        '': Segment
        '?': Segment | null | undefined
        '+': RepeatedRaw
        '*': RepeatedRaw | null | undefined
      }
    >
