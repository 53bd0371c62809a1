/** Whether this is a development build. What it guards is dropped from production bundles. */
declare const __DEV__: boolean

/** Vue 3's flag for DevTools in production. An app's bundler may define it, so test it with `typeof`. */
declare const __VUE_PROD_DEVTOOLS__: boolean | undefined

/** Only in a webpack build, where `typeof` of it is a constant. */
declare const __webpack_require__: unknown

/** The package's version. */
declare const __VERSION__: string
