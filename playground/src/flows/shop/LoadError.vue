<template>
  <div v-if="error.status === 404" class="card centred stack">
    <h1>No such model</h1>
    <p class="muted">
      The API has none with this number, so the loader called <code>notFound()</code>.
    </p>
    <router-link class="button" to="/category">See all models</router-link>
  </div>
  <div v-else class="card centred stack" role="alert">
    <!-- The list's heading is in the layout, which stays. -->
    <component :is="$route.name === 'category' ? 'h2' : 'h1'">That did not load</component>
    <p class="muted">{{ error.message }}</p>
    <div class="row">
      <button class="button" @click="retry()">Retry</button>
      <button v-if="modals.behind" class="button quiet" @click="modals.close()">Close</button>
    </div>
  </div>
</template>

<script lang="ts">
import { defineComponent, type PropType } from 'vue'
import { modals } from '../../modals'

export default defineComponent({
  props: {
    error: { type: Error as PropType<Error & { status?: number }>, required: true },
    retry: { type: Function, required: true },
  },
  setup: () => ({ modals }),
})
</script>

<style scoped>
dialog .card {
  border: 0;
}
h1,
h2 {
  font-size: 22px;
  font-weight: 700;
}
</style>
