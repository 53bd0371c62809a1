<template>
  <div class="flow">
    <p class="hint">
      <strong>A kept page for each history entry.</strong> Filter, scroll and open a train: Back
      finds the list as you left it.
    </p>
    <div class="phone">
      <div class="glass">
        <transition :name="slide">
          <keep-alive><router-view class="screen" /></keep-alive>
        </transition>
      </div>
    </div>
    <div class="notes stack">
      <h2>Like a native app</h2>
      <p class="muted">
        Each history entry has a screen of its own, so a link always opens a fresh one:
        <code>keepAlive: 'history'</code>.
      </p>
      <p class="muted">
        Now reload. The departures come late, and the list still returns to its place:
        <code>data-scroll-key</code>.
      </p>
      <button class="button quiet" @click="switchAnimation">
        Slide with {{ hasViewTransitions ? 'Vue’s transition' : 'view transitions' }} instead
      </button>
    </div>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { hasViewTransitions } from '../../mode'

export default defineComponent({
  setup: () => ({ hasViewTransitions }),
  computed: {
    slide(): string {
      return this.$router.navigation.delta < 0 ? 'slide-back' : 'slide-forward'
    },
  },
  methods: {
    async switchAnimation(): Promise<void> {
      hasViewTransitions.value = !hasViewTransitions.value
      // A router keeps its plugins for life.
      await this.$nextTick()
      location.reload()
    },
  },
})
</script>

<style scoped>
.flow {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: center;
  gap: 18px 48px;
}
.hint {
  flex-basis: 100%;
}
.phone {
  position: relative;
  flex: 0 1 370px;
  height: clamp(380px, 100dvh - 244px, 720px);

  /* Not `hidden`, which focus could scroll sideways in the middle of a slide. */
  overflow: clip;
  border: 8px solid var(--green-dark);
  border-radius: 34px;
  background: var(--card);
  box-shadow: 0 16px 40px #12372f2e;
}
.glass {
  position: absolute;
  inset: 0;
  view-transition-name: screen;
}
.screen {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
  background: var(--card);
}
.notes {
  flex: 0 1 300px;
  gap: 12px;
}
.notes h2 {
  font-size: 20px;
}
@media (max-width: 640px) {
  .phone {
    flex-basis: 100%;
    height: max(380px, 100dvh - 254px);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    box-shadow: none;
  }
  .notes {
    flex-basis: 100%;
  }
}
</style>
