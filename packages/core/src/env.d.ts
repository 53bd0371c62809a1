/** Whether this is a development build. What it guards is dropped from production bundles. */
declare const __DEV__: boolean

/** Vue 3's flag for DevTools in production. An app's bundler may define it, so test it with `typeof`. */
declare const __VUE_PROD_DEVTOOLS__: boolean | undefined

/** The package's version. */
declare const __VERSION__: string
