<template>
  <div class="stage" :style="{ background: `${liveries[livery]}22` }">
    <RollingStock :shape="shape" :color="liveries[livery]" />
  </div>
</template>

<script setup lang="ts">
import type { Shape } from '../../ui/drawings'
import RollingStock from '../../ui/RollingStock.vue'
import { liveries, type Livery } from './catalogue'

defineProps<{ shape: Shape; livery: Livery }>()
</script>

<style scoped>
.stage {
  padding: clamp(20px, 6vw, 44px) 20px;
  border-radius: 20px;
}
svg {
  max-width: 400px;
  margin: auto;
}
</style>
