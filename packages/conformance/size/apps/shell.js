import { h, resolveComponent } from 'vue'

export const Shell = {
  render: () => [h(resolveComponent('RouterLink'), { to: '/' }), h(resolveComponent('RouterView'))],
}
