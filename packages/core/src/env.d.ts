/** Whether this is a development build. What it guards is dropped from production bundles. */
declare const __DEV__: boolean

/** The package's version. */
declare const __VERSION__: string
