/** One thing that users can import. */
export interface Entry {
  /** What follows the package's name in an import: `vue2` for `vue-switchyard/vue2`. */
  subpath: string
  /** The module, as `<workspace package>/<path in its src>`, with no extension. */
  module: string
  /** The modules that tell Vue's own types about the router, for apps that import this entry. */
  augmentations?: string[]
  /** For a copy of the module that serves only this major version of Vue. */
  vue?: 2 | 3
}

const forVue2 = 'vue/entries/augmentations/vue2'
const forVue3 = 'vue/entries/augmentations/vue3'

/**
 * Vue 3 has one declaration file for `import` and one for `require`. When libraries augment both,
 * the compiler keeps the additions to only one of them. So these are written in both formats, and
 * each reaches the file that the app and its other libraries do.
 */
export const augmentationsInBothFormats = [forVue3]

/** To publish another entry, add a row and build: `package.json` follows this table. */
export const entries: Entry[] = [
  { subpath: '', module: 'vue/entries/main', augmentations: [forVue2, forVue3] },
  { subpath: 'vue3', module: 'vue/entries/main', augmentations: [forVue2, forVue3], vue: 3 },
  { subpath: 'vue2.7', module: 'vue/entries/main', augmentations: [forVue2, forVue3], vue: 2 },
  { subpath: 'vue2', module: 'vue/entries/vue2', augmentations: [forVue2] },
  { subpath: 'composables', module: 'vue/entries/composables' },
  { subpath: 'core', module: 'core/index' },
  { subpath: 'legacy', module: 'vue/entries/legacy' },
  { subpath: 'experimental', module: 'vue/entries/experimental' },
]

/** The types of the module that the build plugin generates. It has no code of ours. */
export const autoRoutes: Entry = { subpath: 'auto-routes', module: 'vue/entries/auto-routes' }

/** What the files in `forwards.ts` import. Users cannot. */
export const forwardHelpers = 'vue/file-routes/forward'

/** Modules that only a server needs. A bundle for the browser takes `<module>.browser` instead. */
export const serverOnly = ['core/matcher/shared-table']

/** The script-tag build. */
export const script = {
  module: 'vue/entries/global',
  name: 'VueRouter',
  file: 'vue-switchyard.global.js',
}
