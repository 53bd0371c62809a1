<template>
  <ol class="log" aria-label="Navigations, newest first">
    <li v-for="{ id, path, outcome, steps } in navigations" :key="id" :class="outcome">
      <p>
        <span class="path">{{ path }}</span>
        <span class="outcome">{{ outcome }}</span>
      </p>
      <ol>
        <li v-for="(step, index) in steps" :key="index" class="step">
          {{ step.hook }} <span class="muted">{{ step.owner }}</span>
        </li>
      </ol>
    </li>
  </ol>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { navigations } from './trace'

export default defineComponent({ setup: () => ({ navigations }) })
</script>

<style scoped>
.log {
  display: grid;
  gap: 10px;
  font: 12px/1.85 var(--mono);
}
.log > li {
  --signal: #ff9d8f;

  padding: 10px 14px;
  border-radius: 10px;
  background: var(--panel);
}
.log > .done {
  --signal: var(--mint);
}
.log > .running,
.log > .redirected {
  --signal: var(--amber);
}
p,
.step {
  display: flex;
  justify-content: space-between;
  gap: 12px;
}
.path {
  margin-bottom: 2px;
  font-weight: 700;
  overflow-wrap: anywhere;
}
.outcome {
  color: var(--signal);
}

/* Each guard is a stop on a line. */
.step {
  position: relative;
  margin-left: 3px;
  padding-left: 14px;
  border-left: 2px solid #35504a;
}
.step::before {
  position: absolute;
  top: 7px;
  left: -5px;
  width: 8px;
  height: 8px;
  border-radius: 50%;
  background: var(--signal);
  content: '';
}
</style>
