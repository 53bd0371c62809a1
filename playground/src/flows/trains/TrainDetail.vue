<template>
  <div>
    <div class="top">
      <button class="button quiet" @click="back">‹ Back</button>
      <h1>{{ trainName(train) }}</h1>
    </div>
    <div v-if="train" class="scroller stack" data-scroll-key="train">
      <div class="stage" :style="{ background: `${train.color}22` }">
        <RollingStock :shape="train.shape" :color="train.color" />
      </div>
      <ol aria-label="Stops">
        <li v-for="(stop, index) in ['Central', ...train.calls, train.destination]" :key="stop">
          {{ stop }} <time class="muted">{{ clock(train.departs + index * 14) }}</time>
        </li>
      </ol>
      <label class="field">
        Passenger
        <input v-model="passenger" autocomplete="off" />
      </label>
      <router-link class="button" :to="{ path: '/trains', query: { to: train.destination } }">
        All trains to {{ train.destination }}
      </router-link>
    </div>
  </div>
</template>

<script lang="ts">
import { defineComponent, type PropType } from 'vue'
import { traceGuards } from '../../inspector/trace'
import RollingStock from '../../ui/RollingStock.vue'
import { clock, trainName, type Train } from './timetable'

export default defineComponent({
  components: { RollingStock },
  ...traceGuards('TrainDetail'),
  props: { train: Object as PropType<Train> },
  setup: () => ({ clock, trainName }),
  data: () => ({ passenger: '' }),
  methods: {
    back(): void {
      // After a deep link, Back would leave the app.
      if (this.$router.canGoBack) this.$router.back()
      else this.$router.replace('/trains')
    },
  },
})
</script>

<style scoped>
.top {
  display: flex;
  align-items: center;
  gap: 12px;
  padding: 16px 18px 12px;
  border-bottom: 1px solid var(--line);
}
.top .button {
  flex: none;
  padding: 5px 12px;
}
h1 {
  font-size: 20px;
}
.scroller {
  gap: 14px;
  padding: 16px 18px;
  overflow-y: auto;
  scrollbar-width: thin;
}
.stage {
  padding: 14px;
  border-radius: var(--radius);
}
svg {
  width: 180px;
  margin: auto;
}
li {
  position: relative;
  display: flex;
  justify-content: space-between;
  margin-left: 5px;
  padding: 4px 0 4px 18px;
  border-left: 2px solid var(--line);
}
li::before {
  position: absolute;
  top: 10px;
  left: -6px;
  width: 10px;
  height: 10px;
  border-radius: 50%;
  background: var(--green);
  content: '';
}
a {
  text-align: center;
}
@media (max-width: 640px) {
  .scroller {
    gap: 10px;
    padding-block: 12px;
  }
  svg {
    width: 140px;
  }
}
</style>
