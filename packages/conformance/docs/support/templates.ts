import { camelize } from 'vue'
import { compileTemplate, parse } from 'vue/compiler-sfc'
import { RouterLink, RouterView } from '../../../../dist/esm/index.js'
import type { Sample } from './pages'

const components = {
  routerlink: {
    props: RouterLink.props,
    slot: ['href', 'route', 'navigate', 'isActive', 'isExactActive'],
  },
  routerview: { props: RouterView.props, slot: ['Component', 'route'] },
  routermodal: { props: {}, slot: ['Component', 'route', 'close'] },
}

const ATTRIBUTE = /^(key|ref|id|class|style|title|target|rel|role|(aria|data)-.+)$/

function misuses({ tag = '', props = [], children = [] }): string[] {
  const inner = children.flatMap(misuses)
  if (!/^router/i.test(tag)) return inner
  const known = components[tag.replace('-', '').toLowerCase()]
  if (!known) return [`there is no <${tag}>`, ...inner]

  const own = props.flatMap(({ name, rawName, arg, exp }) => {
    if (rawName && name === 'slot') {
      const taken = exp?.content.match(/(?<=[{,]\s*)\w+/g) ?? []
      return taken.filter((key) => !known.slot.includes(key))
    }
    const prop = rawName ? name === 'bind' && arg?.content : name
    return !prop || camelize(prop) in known.props || ATTRIBUTE.test(prop) ? [] : [prop]
  })
  return [...own.map((name) => `<${tag}> has no "${name}"`), ...inner]
}

/** Compiles a component or a bare template, and gives its faults and its scripts. */
export function checkTemplate(sample: Sample) {
  const isComponent = /^<(template|script|style)[ >]/m.test(sample.code)
  const source = isComponent ? sample.code : `<template>${sample.code}</template>`
  const { descriptor, errors } = parse(source)
  const { template, script, scriptSetup } = descriptor
  const faults = errors.map(({ message }) => message)
  if (template) {
    const compiled = compileTemplate({ source: template.content, filename: 'a.vue', id: 'a' })
    faults.push(...compiled.errors.map(String), ...misuses(template.ast))
  }
  const scripts = [script, scriptSetup].filter(Boolean).map(({ lang = 'js', content, loc }) => ({
    ...sample,
    language: lang,
    code: content,
    line: sample.line + loc.start.line - 1,
  }))
  return { faults, scripts }
}
