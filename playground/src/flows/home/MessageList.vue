<template>
  <ul class="card stack">
    <li v-for="message in messages" :key="message.from">
      <span class="initial" aria-hidden="true">{{ message.from[0] }}</span>
      <div>
        <h2>{{ message.from }}</h2>
        <p class="muted">{{ message.text }}</p>
      </div>
    </li>
  </ul>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { traceGuards } from '../../inspector/trace'

const messages = [
  { from: 'Signal box', text: 'This list is a nested route. The page around it stayed in place.' },
  { from: 'Timetable office', text: 'The title of this browser tab comes from the route’s meta.' },
  { from: 'Goods depot', text: 'Pages beyond Home are lazy: each loads on its first visit.' },
]

export default defineComponent({
  ...traceGuards('MessageList'),
  setup: () => ({ messages }),
})
</script>

<style scoped>
li {
  display: flex;
  align-items: center;
  gap: 14px;
}
.initial {
  display: grid;
  flex: none;
  place-items: center;
  width: 42px;
  height: 42px;
  border-radius: 50%;
  background: var(--green-pale);
  color: var(--green);
  font-weight: 700;
}
</style>
