<template>
  <nav aria-label="Router mode">
    <!-- Plain anchors: a router keeps its mode for life, so switching loads the app afresh. -->
    <a
      v-for="choice in choices"
      :key="choice"
      :href="urlInMode(choice, $route.fullPath)"
      :aria-current="choice === mode ? 'true' : undefined"
    >
      {{ choice }}
    </a>
  </nav>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { fixedMode, mode, urlInMode, type Mode } from '../mode'

const choices: Mode[] = fixedMode ? [fixedMode] : ['history', 'hash']

export default defineComponent({ setup: () => ({ choices, mode, urlInMode }) })
</script>

<style scoped>
nav {
  display: flex;
  padding: 3px;
  border-radius: 9px;
  background: var(--panel);
}
a {
  padding: 3px 11px;
  border-radius: 6px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}
[aria-current] {
  background: var(--amber);
  color: var(--ink);
}
</style>
