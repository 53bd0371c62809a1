<template>
  <div class="card">
    <h2>{{ station.name }}</h2>
    <p class="muted">{{ station.about }}</p>
    <p v-if="$route.query.closed" role="status">No train stops at “{{ $route.query.closed }}”.</p>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { stations } from './stations'

export default defineComponent({
  props: { id: { type: String, required: true } },
  computed: {
    station(): (typeof stations)[number] {
      return stations.find(({ id }) => id === this.id)!
    },
  },
})
</script>
