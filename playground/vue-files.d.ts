// `tsc` does not read single-file components.
declare module '*.vue' {
  const component: import('vue').DefineComponent
  export default component
}
