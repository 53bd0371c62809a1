import { h, resolveComponent } from 'vue'

export const Shell = {
  render: () => [h(resolveComponent('RouterLink')), h(resolveComponent('RouterView'))],
}
