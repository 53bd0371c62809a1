/**
 * Matches a path against patterns, in the type system. Where it cannot tell, as with a param's own
 * regular expression, the path matches: a false error costs more than a missed one.
 */
import type { IsLiteral } from './literal'
import type { AfterModifier, AfterPattern, ModifierAt, TakeName } from './pattern'

type Containing<Part extends string> = `${string}${Part}${string}`

/** The regular expression that a text starts with, if any. */
type GroupAt<Text> = Text extends `${infer Group}${AfterPattern<Text> & string}` ? Group : ''

type MayMatchSlash = Containing<'.' | '/' | '^' | '\\D' | '\\S' | '\\W'>

/** Writes each param as `:` or `:?`. From one that can take several segments on, there is only `*`. */
type Outline<Pattern, Done extends string = ''> = Pattern extends `${infer Before}:${infer After}`
  ? TakeName<After> extends [string, infer Rest]
    ? GroupAt<Rest> extends MayMatchSlash
      ? `${Done}${Before}*`
      : ModifierAt<AfterPattern<Rest>> extends infer Modifier extends '' | '?'
        ? Outline<AfterModifier<AfterPattern<Rest>>, `${Done}${Before}:${Modifier}`>
        : `${Done}${Before}${ModifierAt<AfterPattern<Rest>> extends '+' ? ':/*' : '*'}`
    : never
  : `${Done}${Pattern & string}`

/** Whether an outline takes every path, as that of a "not found" page does. */
type IsCatchAll<Text> = Text extends `${'/' | ':' | '?'}${infer Rest}`
  ? IsCatchAll<Rest>
  : Text extends '*' | '(.*)'
    ? true
    : false

type WithGaps<Segment> = Segment extends `${infer Before}:${infer After}`
  ? `${Before}${string}${WithGaps<After>}`
  : Segment & string

/** The text before any special character. A `.` before an optional param is optional too. */
type FixedStart<Segment> = Segment extends `${infer First}${infer Rest}`
  ? First extends '*' | '(' | '\\' | ':' | '.'
    ? ''
    : `${First}${FixedStart<Rest>}`
  : ''

type StartingWith<Text extends string> = Text extends ''
  ? string[]
  : [`${Text}${string}`, ...string[]]

/** What an outline takes, as lists of segments. An optional param gives a list with it and one without. */
type Segments<Text, Done extends string[] = []> = Text extends `${infer First}/${infer Rest}`
  ? First extends Containing<'*' | '(' | '\\'>
    ? [...Done, ...StartingWith<FixedStart<First>>]
    : Segments<
        Rest,
        First extends ''
          ? Done
          : First extends Containing<'?'>
            ? Done | [...Done, string]
            : [...Done, WithGaps<First>]
      >
  : Done

/** Reads patterns once, for {@link Matches}. A catch-all is left out, or no path could be wrong. */
export type Compiled<Pattern> = Pattern extends string
  ? IsCatchAll<Outline<Pattern>> extends true
    ? never
    : Segments<`${Lowercase<Outline<Pattern>>}/`>
  : never

/** The value under a key, in those of a union's members that have it. */
export type Field<Union, Key extends string> =
  Union extends Record<Key, infer Value> ? Value : never

/** `/` stands for any first segment that is not fixed. */
type KeyOf<List> = List extends [infer First extends string, ...unknown[]]
  ? IsLiteral<First> extends true
    ? First
    : '/'
  : '/'

type Index<Lists> = { [List in Lists as KeyOf<List>]: List }

/** The compiler builds each index once, so a path is not compared with every route. */
type Candidates<Lists, Segment extends string> =
  Segment extends Containing<'%'> ? Lists : Field<Index<Lists>, Segment> | Field<Index<Lists>, '/'>

/** What remains of the lists that can start with a segment. */
type Step<Lists, Segment> = Lists extends [infer First, ...infer Rest]
  ? Segment extends First | Containing<'%'>
    ? Rest
    : never
  : string[] extends Lists
    ? Lists
    : never

/** A gap in a template may hold slashes, so only the segments before it are compared. */
type Walk<Lists, Path> = [Lists] extends [never]
  ? false
  : Path extends `${infer First}/${infer Rest}`
    ? IsLiteral<First> extends false
      ? true
      : Walk<
          First extends '' ? Lists : Step<Candidates<Lists, Lowercase<First>>, Lowercase<First>>,
          Rest
        >
    : [] extends Lists
      ? true
      : false

type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}`
  ? Start
  : Text

/** Whether a URL can lead to one of the {@link Compiled} patterns. A relative one always can. */
export type Matches<Lists, Url> = Url extends `/${string}`
  ? Walk<Lists, `${Before<Before<Url, '#'>, '?'> & string}/`>
  : true
