<template>
  <div class="inbox">
    <nav aria-label="Messages">
      <a
        v-for="{ id, subject } in messages"
        :key="id"
        v-link="{ name: 'message', params: { id } }"
        class="pill"
        >{{ subject }}</a
      >
    </nav>
    <router-view class="message" />
  </div>
</template>

<script lang="ts">
import { noted } from './log'
import { messages } from './messages'

export default { route: noted('Inbox'), data: () => ({ messages }) }
</script>

<style scoped>
.inbox {
  display: flex;
  flex-wrap: wrap;
  gap: 24px;
}
nav {
  display: grid;
  gap: 4px;
}
.message {
  flex: 1 1 240px;
  padding-top: 7px;
}
</style>
