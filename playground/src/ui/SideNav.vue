<template>
  <nav :aria-label="label">
    <p>{{ label }}</p>
    <slot />
  </nav>
</template>

<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({ props: { label: { type: String, required: true } } })
</script>

<style scoped>
nav {
  position: sticky;
  top: 88px;
  display: grid;
  flex: none;
  align-self: start;
  gap: 2px;
  width: 150px;
}
p {
  padding: 8px 14px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
  letter-spacing: 0.06em;
  text-transform: uppercase;
}
@media (max-width: 640px) {
  nav {
    position: static;
    display: flex;
    flex-wrap: wrap;
    width: auto;
  }
  p {
    display: none;
  }
}
</style>
