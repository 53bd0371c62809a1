<template>
  <!-- It scrolls on its own, so the keyboard must be able to reach it. -->
  <aside aria-label="Router inspector" tabindex="0">
    <section>
      <div class="row spread">
        <h2>$route</h2>
        <ModeSwitch />
      </div>
      <RouteFields />
    </section>
    <section>
      <h2>Kept pages</h2>
      <KeptPages />
    </section>
    <section>
      <h2>Guards, as they run</h2>
      <GuardLog />
    </section>
  </aside>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import GuardLog from './GuardLog.vue'
import KeptPages from './KeptPages.vue'
import ModeSwitch from './ModeSwitch.vue'
import RouteFields from './RouteFields.vue'

export default defineComponent({ components: { GuardLog, KeptPages, ModeSwitch, RouteFields } })
</script>

<style scoped>
aside {
  --panel: #182925;
  --muted: #9db3ac;
  --mint: #86e0b8;
  --focus: var(--amber);

  position: sticky;
  top: 0;
  height: 100dvh;
  padding: 16px 22px;
  overflow-y: auto;
  background: #0e1b18;
  color: #e9f1ee;
  color-scheme: dark;
  outline-offset: -2px;
}
section {
  display: grid;
  gap: 12px;
  margin-bottom: 24px;
}
@media (max-width: 960px) {
  aside {
    position: static;
    height: auto;
    min-height: 35dvh;
    padding: 20px 16px var(--tab-bar-height);
  }
}
</style>
