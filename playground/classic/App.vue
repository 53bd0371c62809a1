<template>
  <main class="stack">
    <a class="back" href="../">‹ Playground</a>
    <h1>The classic API</h1>
    <p class="hint">
      <strong>vue-router 3’s API, on Vue {{ version }}.</strong> Pick Old Quarry: a guard sends you
      back with <code>next()</code>.
    </p>
    <nav class="row" aria-label="Stations">
      <router-link
        v-for="{ id, name } in stations"
        :key="id"
        class="pill"
        :to="{ name: 'station', params: { id } }"
      >
        {{ name }}
      </router-link>
    </nav>
    <router-view />
    <p class="muted">
      <code>$route.fullPath</code> is <code data-field="fullPath">{{ $route.fullPath }}</code>
    </p>
  </main>
</template>

<script lang="ts">
import { defineComponent, version } from 'vue'
import { stations } from './stations'

export default defineComponent({ data: () => ({ stations, version }) })
</script>

<style scoped>
main {
  max-width: 680px;
  margin: auto;
  padding: clamp(16px, 4vw, 32px);
}
</style>
