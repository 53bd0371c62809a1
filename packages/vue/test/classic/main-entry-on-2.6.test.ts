import { expect, it } from 'vitest'
import Router from '../../src/entries/main'
import { Vue } from '../harness/vue'

it.runIf(Vue.version.startsWith('2.6'))('names the entry and the alias that Vue 2.6 needs', () => {
  Vue.use(Router)
  expect(() => new Router()).toThrow(/VUE_TOO_OLD.*vue-switchyard\/vue2.*'vue-router\/vue2'/)
})
