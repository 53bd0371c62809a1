import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { apis } from './support/pairs'
import { settle } from './support/tab'

const [, pair] = apis
const { defineQuery, parseQuery } = pair.Switchyard
const read = (schema, search) => defineQuery({ a: schema }).parse(parseQuery(search)).a

const SORTS = ['new', 'top'] as const
const toNumber = v.pipe(v.unknown(), v.transform(Number), v.number())

describe.each([
  ['zod', z.number().default(5), 5],
  ['zod, coercing', z.coerce.number().default(5), 5],
  ['zod, catching', z.number().catch(5), 5],
  ['zod, coercing and catching', z.coerce.number().catch(5), 5],
  ['zod, no default', z.number(), undefined],
  ['zod, coercing with no default', z.coerce.number(), undefined],
  ['zod, catching with no default', z.number().optional().catch(undefined), undefined],
  ['valibot', v.optional(v.number(), 5), 5],
  ['valibot, coercing', v.optional(toNumber, 5), 5],
  ['valibot, catching', v.fallback(v.number(), 5), 5],
  ['valibot, no default', v.number(), undefined],
])('a number: %s', (_, schema, usual) => {
  test('reads what was meant', () => {
    const searches = ['a=02', 'a=2&a=3', '__proto__=3&a=2', 'a=0', 'a=5']
    expect(searches.map((search) => read(schema, search))).toEqual([2, 2, 2, 0, 5])
  })

  test('reads anything else as the default', () => {
    const searches = ['', 'a', 'a=', 'a=%20', 'a=&a=', 'a=TRUE', 'a=x', 'a=1e999', '__proto__=2']
    expect(searches.filter((search) => read(schema, search) !== usual)).toEqual([])
  })
})

test.for([
  ['zod', z.boolean().default(false), false],
  ['zod, coercing', z.coerce.boolean(), false],
  ['zod, catching', z.boolean().catch(true), true],
  ['zod, no default', z.boolean(), undefined],
  ['valibot', v.optional(v.boolean(), false), false],
  ['valibot, catching', v.fallback(v.boolean(), true), true],
  ['valibot, no default', v.boolean(), undefined],
])('a boolean: %s', ([, schema, usual]) => {
  const values = ['a', 'a=TRUE', 'a=false', 'a=0', 'a=', ''].map((search) => read(schema, search))
  expect(values).toEqual([true, true, false, false, usual, usual])
})

test.for([
  ['zod', z.enum(SORTS).default('new'), 'new'],
  ['zod, catching', z.enum(SORTS).catch('new'), 'new'],
  ['zod, no default', z.enum(SORTS), undefined],
  ['valibot', v.optional(v.picklist(SORTS), 'new'), 'new'],
  ['valibot, catching', v.fallback(v.picklist(SORTS), 'new'), 'new'],
])('an enum: %s', ([, schema, usual]) => {
  const values = ['a=top', 'a=top&a=new', 'a=TOP', 'a', 'a='].map((search) => read(schema, search))
  expect(values).toEqual(['top', 'top', usual, usual, usual])
})

describe.each([
  ['zod', z.array(z.number()).default([])],
  ['zod, coercing', z.array(z.coerce.number()).default([])],
  ['zod, catching', z.array(z.number()).catch([])],
  ['valibot', v.optional(v.array(v.number()), [])],
  ['valibot, catching', v.fallback(v.array(v.number()), [])],
])('a list: %s', (_, schema) => {
  test('reads one value, several or none', () => {
    const searches = ['a=02', 'a=2&a=3', 'a=2&a=1e999', 'a=', 'a', 'a=TRUE']
    expect(searches.map((search) => read(schema, search))).toEqual([[2], [2, 3], [2], [], [], []])
  })

  test('is written in place, without harm to its default or to other keys', async () => {
    const useIds = defineQuery({ a: schema })
    let query
    const component = { setup: () => void (query = useIds()), render: () => null }
    const router = pair.createRouter({ routes: [{ path: '/', component }] })
    await router.push('/?__proto__=x')
    pair.mount(router)
    query.a.push(2)
    await settle()
    expect([pair.routeOf(router).fullPath, useIds.parse({}).a]).toEqual(['/?__proto__=x&a=2', []])
  })
})

test.for([
  [
    'zod',
    z
      .string()
      .transform((text) => JSON.parse(text))
      .default({ n: 1 }),
  ],
  ['valibot', v.optional(v.pipe(v.string(), v.transform(JSON.parse)), '{"n":1}')],
])('a transform that throws gives the default: %s', ([, schema]) => {
  expect([read(schema, 'a={"n":2}'), read(schema, 'a={')]).toEqual([{ n: 2 }, { n: 1 }])
  expect(defineQuery({ a: schema }).toQuery({ a: { n: 2 } })).toEqual({ a: '{"n":2}' })
})

test.for([
  [
    'zod',
    z
      .string()
      .default('')
      .refine(async () => true),
  ],
  [
    'valibot',
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])('an asynchronous schema is refused: %s', ([, a]) => {
  expect(() => defineQuery({ a })).toThrow('ASYNC_SCHEMA: a')
})
