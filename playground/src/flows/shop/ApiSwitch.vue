<template>
  <div role="radiogroup" aria-label="The API answers">
    <strong aria-hidden="true">API</strong>
    <label v-for="choice in ['quick', 'slow', 'failing']" :key="choice">
      <input v-model="answers" type="radio" name="answers" :value="choice" />
      {{ choice }}
    </label>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { answers } from './api'

export default defineComponent({ setup: () => ({ answers }) })
</script>

<style scoped>
div {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 2px 12px;
  border-radius: 9px;
  background: var(--card);
}
label {
  display: flex;
  align-items: center;
  gap: 5px;
  padding: 5px 0;
  cursor: pointer;
}
</style>
