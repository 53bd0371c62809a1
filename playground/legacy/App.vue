<template>
  <div class="playground">
    <main class="stack">
      <a class="back" href="../">‹ Playground</a>
      <h1>The vue-router 0.7 API</h1>
      <p class="hint">
        <strong
          >Hashbang URLs, <code>v-link</code> and the transition pipeline, on Vue
          {{ version }}.</strong
        >
        Open a message or try the vault, and watch the hooks run.
      </p>
      <nav aria-label="Main">
        <ul class="row">
          <li v-link-active class="pill"><a v-link="'/inbox'">Inbox</a></li>
          <li v-link-active class="pill"><a v-link="'/compose'">Compose</a></li>
          <li v-link-active class="pill"><a v-link="'/vault'">Locked vault</a></li>
        </ul>
      </nav>
      <router-view class="card" />
    </main>
    <aside aria-label="Router inspector">
      <h2>$route</h2>
      <pre>{{ JSON.stringify($route, null, 2) }}</pre>
      <h2>Hooks, as they run</h2>
      <ol>
        <li v-for="({ hook, owner }, at) in log" :key="at">
          {{ hook }} <span class="muted">{{ owner }}</span>
        </li>
      </ol>
    </aside>
  </div>
</template>

<script lang="ts">
import { defineComponent, version } from 'vue'
import { log } from './log'

export default defineComponent({ setup: () => ({ log, version }) })
</script>

<style scoped>
.playground {
  display: flex;
  flex-wrap: wrap;
  min-height: 100dvh;
}
main {
  flex: 3 1 420px;
  align-content: start;
  padding: clamp(16px, 4vw, 32px);
}
aside {
  --muted: #9db3ac;
  flex: 1 1 320px;
  padding: 32px clamp(16px, 4vw, 24px);
  background: #0e1b18;
  color: #e9f1ee;
}
pre,
ol {
  margin: 10px 0 24px;
  padding: 12px 14px;
  border-radius: 10px;
  background: #182925;
  font: 12px/1.85 var(--mono);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
ol li {
  display: flex;
  justify-content: space-between;
  gap: 12px;
}
</style>
