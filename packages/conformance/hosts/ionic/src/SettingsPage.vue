<script>
import PageFrame from './PageFrame.vue'

export default {
  components: { PageFrame },
  beforeRouteEnter(to, from, next) {
    next((page) => (page.cameFrom = from.path))
  },
  beforeRouteLeave() {
    if (this.isLocked) this.refusals++
    return !this.isLocked
  },
  data: () => ({ cameFrom: '', isLocked: false, refusals: 0 }),
}
</script>

<template>
  <PageFrame heading="Settings">
    <p>Came from {{ cameFrom }}</p>
    <p>Refusals: {{ refusals }}</p>
    <label><input v-model="isLocked" type="checkbox" /> Stay here</label>
  </PageFrame>
</template>
