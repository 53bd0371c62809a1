<template>
  <div class="stack">
    <div class="hero">
      <h1>Every page on the right track</h1>
      <p>A little model railway shop. Click around, and watch the inspector follow each move.</p>
      <div class="train">
        <RollingStock shape="tanker" color="#d9962b" />
        <RollingStock shape="van" color="#3569a8" />
        <RollingStock shape="coach" color="#1f7a62" />
        <RollingStock shape="steam" color="#c2452f" />
      </div>
    </div>
    <p class="hint">
      <strong>Nested routes as tabs.</strong> Switch between News and Messages: the page around them
      stays, and does not jump to the top.
    </p>
    <nav class="row" aria-label="Home">
      <router-link class="pill" :to="{ name: 'news', scroll: false }">News</router-link>
      <router-link class="pill" :to="{ name: 'messages', scroll: false }">Messages</router-link>
    </nav>
    <router-view />
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { traceGuards } from '../../inspector/trace'
import RollingStock from '../../ui/RollingStock.vue'

export default defineComponent({ components: { RollingStock }, ...traceGuards('HomePage') })
</script>

<style scoped>
.hero {
  padding-top: 30px;
  overflow: hidden;
  border-radius: 20px;
  background: #d8ebe0;
}
h1,
.hero p {
  padding: 0 clamp(20px, 4%, 32px);
}
h1 {
  color: var(--green-dark);
  font-size: clamp(26px, 3vw, 36px);
}
.hero p {
  margin-top: 8px;
  color: #35544b;
}
.train {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 150px));
  padding: 24px clamp(20px, 4%, 32px) 16px;
  /* The ground, and a sun setting behind it. */
  background:
    linear-gradient(#a9a493 3px, #cfc8b4 3px) bottom / 100% 19px no-repeat,
    radial-gradient(circle at right 80px bottom 26px, #f9cf75 52px, transparent 53px);
}
</style>
