<template>
  <div>
    <p class="hint">
      <strong>Admin tabs over <code>pageCache</code>.</strong> Open a few orders and type a note in
      each: a draft stays until you close or reload its tab.
    </p>
    <nav aria-label="Open orders">
      <span class="tab">
        <router-link to="/orders" active-class="" exact-active-class="active"
          >All orders</router-link
        >
      </span>
      <span v-for="tab in tabs" :key="tab.key" class="tab">
        <router-link :to="tab.route.fullPath">#{{ tab.route.params.id }}</router-link>
        <button :aria-label="`Close order ${tab.route.params.id}`" @click="close(tab)">×</button>
      </span>
    </nav>
    <div class="card">
      <keep-alive><router-view /></keep-alive>
    </div>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import type { PageCacheEntry } from 'vue-switchyard'
import { cache } from '../../cache'
import { openTabs } from './tabs'

export default defineComponent({
  computed: { tabs: openTabs },
  methods: {
    close(tab: PageCacheEntry): void {
      const index = this.tabs.findIndex(({ key }) => key === tab.key)
      const neighbour = this.tabs[index + 1] ?? this.tabs[index - 1]
      cache.evict(({ key }) => key === tab.key)
      if (tab.route.path === this.$route.path) {
        this.$router.push(neighbour?.route.fullPath ?? '/orders')
      }
    },
  },
})
</script>

<style scoped>
.hint {
  margin-bottom: 18px;
}
nav {
  position: relative;
  display: flex;
  gap: 4px;
  margin-bottom: -1px;
  overflow-x: auto;
  scrollbar-width: thin;
}
.tab {
  display: flex;
  flex: none;
  align-items: center;
  border: 1px solid var(--line);
  border-radius: 10px 10px 0 0;
  background: #efeadd;
  color: var(--muted);
  font-weight: 600;
}
.tab:has(.active) {
  border-bottom-color: var(--card);
  background: var(--card);
  color: var(--green);
}
a {
  padding: 8px 14px;
  outline-offset: -3px;
}
a:not(:last-child) {
  padding-right: 4px;
}
button {
  width: 26px;
  height: 26px;
  margin-right: 6px;
  padding: 0;
  border: 0;
  border-radius: 7px;
  background: none;
  color: inherit;
  font: 18px/1 sans-serif;
  cursor: pointer;
}
button:hover {
  background: var(--line);
}
.card {
  padding: clamp(14px, 3vw, 24px);
  border-top-left-radius: 0;
}
@media (max-width: 640px) {
  .card {
    border-top-right-radius: 0;
  }
}
</style>
