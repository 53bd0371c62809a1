<template>
  <ul v-if="pages.length" class="kept">
    <li v-for="{ key, path } in pages" :key="key">{{ path }}</li>
  </ul>
  <p v-else class="muted">None yet</p>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { cache } from '../cache'

export default defineComponent({
  computed: {
    /** A layout goes by its record's path, since its route is that of the page inside it. */
    pages: (): { key: string; path: string }[] =>
      cache.entries.map(({ key, route, depth }) => ({
        key,
        path: depth < route.matched.length - 1 ? `${route.matched[depth].path}/*` : route.fullPath,
      })),
  },
})
</script>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}
li,
p {
  font: 12px/2.2 var(--mono);
}
li {
  padding: 0 10px;
  border-radius: 7px;
  background: var(--panel);
  color: var(--mint);
  overflow-wrap: anywhere;
}
</style>
