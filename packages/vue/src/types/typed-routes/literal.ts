/** Any string. The literal beside it makes the compiler keep the literals that it is given. */
export type Literal = '' | (string & {})

/** Whether all of a text is known: not so for `string`, or a template with a gap in it. */
export type IsLiteral<Text extends string> =
  Record<never, never> extends Record<Text, true> ? false : true
