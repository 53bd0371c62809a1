module.exports = {
  configureWebpack: { resolve: { alias: { 'vue-router$': 'vue-router/vue2' } } },
}
