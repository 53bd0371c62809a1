<template>
  <svg viewBox="0 0 24 24" aria-hidden="true" :class="{ filled }">
    <path :d="outline" />
  </svg>
</template>

<script lang="ts">
import { defineComponent } from 'vue'

const outlines: Record<string, string> = {
  home: 'M4 10.5 12 3.5l8 7V20h-5.5v-6h-5v6H4z',
  category: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z',
  cart: 'M2.5 4H5l1 3M6 7h15l-2 8H8zM9 19h1v1H9zM17 19h1v1h-1z',
  train: 'M8 3.5h8l3 3V17H5V6.5zM8.5 8v3.5h7V8zM8 17l-2 3.5M16 17l2 3.5',
  orders: 'M6 3.5h12v17l-3-2-3 2-3-2-3 2z',
  profile: 'M12 3.5a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20.5c0-8 15-8 15 0z',
}

export default defineComponent({
  props: { name: { type: String, required: true }, filled: Boolean },
  computed: {
    outline(): string {
      return outlines[this.name]
    },
  },
})
</script>

<style scoped>
svg {
  width: 22px;
  height: 22px;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.8;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.filled {
  fill: currentColor;
}
</style>
