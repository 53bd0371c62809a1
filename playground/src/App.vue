<template>
  <div class="playground">
    <div class="app">
      <TopBar />
      <div class="content">
        <router-view name="sidebar" />
        <main>
          <!-- These wrappers work the same on Vue 2 and on Vue 3. -->
          <transition name="page">
            <keep-alive>
              <router-view />
            </keep-alive>
          </transition>
        </main>
      </div>
      <TabBar />
    </div>
    <RouteInspector />
    <RouterModal class="card modal" />
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { RouterModal } from 'vue-switchyard'
import RouteInspector from './inspector/RouteInspector.vue'
import TabBar from './shell/TabBar.vue'
import TopBar from './shell/TopBar.vue'

export default defineComponent({ components: { RouteInspector, RouterModal, TabBar, TopBar } })
</script>

<style scoped>
.playground {
  --inspector-width: clamp(340px, 33vw, 480px);

  display: grid;
  grid-template-columns: minmax(0, 1fr) var(--inspector-width);
}
.app {
  padding-bottom: var(--tab-bar-height);
}
.content {
  display: flex;
  gap: 28px;
  max-width: 980px;
  margin: 0 auto;
  padding: 28px 32px;
}
main {
  flex: 1;
  min-width: 0;
}
@media (max-width: 960px) {
  .playground {
    --inspector-width: 0px;

    display: block;
  }
  .app {
    min-height: 65dvh;
    padding-bottom: 16px;
  }
}
@media (max-width: 640px) {
  .content {
    flex-direction: column;
    gap: 16px;
    padding: 16px;
  }
}
</style>
