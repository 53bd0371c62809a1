import { createRequire } from 'node:module'
import { join } from 'node:path'
import * as Vue from 'vue'

const { parse, compileScript } = createRequire(join(process.env.VUE_FOLDER!, 'index.js'))(
  '@vue/compiler-sfc',
)

/** Compiles a `<script setup vapor>` file with Vue's own compiler, and gives it its imports. */
export function compileVapor(script: string, template: string, modules: Record<string, object>) {
  const { descriptor } = parse(
    `<script setup vapor>${script};</script><template>${template}</template>`,
  )
  const options = { id: 'page', inlineTemplate: true, genDefaultAs: 'component' }
  const code = compileScript(descriptor, options).content.replace(
    /import (\{.*?\}) from ('.*?'|".*?")/g,
    (_: string, names: string, from: string) =>
      `const ${names.replaceAll(' as ', ': ')} = modules[${from}];`,
  )
  const component = new Function('modules', `${code}\nreturn component`)({ vue: Vue, ...modules })
  if (!component.__vapor) throw new Error('The compiler did not give a Vapor component.')
  return component
}
