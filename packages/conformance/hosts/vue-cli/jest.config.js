module.exports = {
  preset: '@vue/cli-plugin-unit-jest',
  moduleNameMapper: { '^vue-router$': 'vue-router/vue2' },
}
