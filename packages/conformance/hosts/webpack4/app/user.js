export default {
  props: ['id'],
  render(h) {
    return h('article', `user ${this.id}`)
  },
}
