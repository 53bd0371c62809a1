<template>
  <svg viewBox="0 0 160 80" aria-hidden="true" :style="{ color }">
    <path :d="drawing.body" fill="currentColor" />
    <path :d="drawing.trim" fill="#27312f" />
    <path :d="drawing.lights" fill="#fdeebf" />
    <path d="M10 58h140v5H10zM0 59h160v2H0z" fill="#27312f" />
    <g v-for="x in drawing.axles" :key="x">
      <circle :cx="x" cy="68" r="8" fill="#27312f" />
      <circle :cx="x" cy="68" r="3" fill="#d8d2c2" />
    </g>
    <path d="M0 76h160v3H0z" fill="#a9a493" />
  </svg>
</template>

<script lang="ts">
import { defineComponent, type PropType } from 'vue'
import { drawings, type Drawing, type Shape } from './drawings'

export default defineComponent({
  props: {
    shape: { type: String as PropType<Shape>, required: true },
    color: { type: String, required: true },
  },
  computed: {
    drawing(): Drawing {
      return drawings[this.shape]
    },
  },
})
</script>

<style scoped>
svg {
  display: block;
}
</style>
