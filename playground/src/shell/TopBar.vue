<template>
  <header>
    <img :src="`${base}logo.svg`" alt="" width="30" height="30" />
    <strong>Switchyard</strong>
    <span class="muted">playground</span>
    <nav aria-label="Other playgrounds">
      <a :href="`${base}classic/`">Classic</a>
      <a :href="`${base}legacy/`">0.7 API</a>
      <a :href="`${base}plain/`">No Vue</a>
    </nav>
    <span class="version">Vue {{ version }}</span>
    <ProgressBar />
  </header>
</template>

<script lang="ts">
import { defineComponent, version } from 'vue'
import ProgressBar from './ProgressBar.vue'

export default defineComponent({
  components: { ProgressBar },
  setup: () => ({ version, base: import.meta.env.BASE_URL }),
})
</script>

<style scoped>
header {
  position: sticky;
  top: 0;
  z-index: 2;
  display: flex;
  align-items: center;
  gap: 8px;
  height: 60px;
  padding: 0 32px;
  border-bottom: 1px solid var(--line);
  background: var(--paper);
}
strong {
  margin-left: 2px;
  font-size: 17px;
  letter-spacing: -0.02em;
}
nav {
  display: flex;
  gap: 16px;
  margin: 0 8px 0 auto;
  font-size: 13px;
  white-space: nowrap;
}
nav a {
  padding: 4px 0;
  color: var(--green);
  text-decoration: underline;
}
.version {
  padding: 3px 10px;
  border-radius: 99px;
  background: var(--green-pale);
  color: var(--green);
  font-size: 13px;
  font-weight: 600;
  white-space: nowrap;
}
@media (max-width: 640px) {
  header {
    padding: 0 16px;
  }
  nav {
    gap: 12px;
    margin-right: 0;
  }
  .muted,
  .version {
    display: none;
  }
}
</style>
