// Prints what `vue-router` is to the app, to a library that depends on it, and to one whose peer it is.
const { realpathSync } = require('node:fs')

const folders = ['.', 'node_modules/wants-router', 'node_modules/vue-router-mock']
const names = folders.map((folder) => {
  const manifest = require.resolve('vue-router/package.json', { paths: [realpathSync(folder)] })
  return require(manifest).name
})
console.log(names.join(' '))
