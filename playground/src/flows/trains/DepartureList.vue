<template>
  <div>
    <div class="top">
      <div class="row spread">
        <h1>Departures</h1>
        <span class="muted request">Request {{ request }}</span>
      </div>
      <input v-model="filter" type="search" aria-label="Destination" placeholder="Where to?" />
    </div>
    <div class="scroller" data-scroll-key="departures" :aria-busy="trains ? 'false' : 'true'">
      <p v-if="!trains" class="muted">Asking the signal box…</p>
      <ul v-else-if="shown.length">
        <li v-for="train in shown" :key="train.id">
          <router-link :to="{ name: 'train', params: { id: train.id } }">
            <time>{{ clock(train.departs) }}</time>
            <span class="where">
              <strong>{{ train.destination }}</strong>
              <span class="muted">Platform {{ train.platform }}</span>
            </span>
            <RollingStock :shape="train.shape" :color="train.color" />
          </router-link>
        </li>
      </ul>
      <p v-else class="muted">No train goes to “{{ filter }}”.</p>
    </div>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { traceGuards } from '../../inspector/trace'
import { slowly } from '../../slowly'
import RollingStock from '../../ui/RollingStock.vue'
import { clock, trains, type Train } from './timetable'

let requests = 0

export default defineComponent({
  components: { RollingStock },
  ...traceGuards('DepartureList'),
  setup: () => ({ clock, request: ++requests }),
  data() {
    const { to } = this.$route.query
    return { filter: typeof to === 'string' ? to : '', trains: null as Train[] | null }
  },
  computed: {
    shown(): Train[] {
      const filter = this.filter.trim().toLowerCase()
      return this.trains!.filter(({ destination }) => destination.toLowerCase().includes(filter))
    },
  },
  watch: {
    // The URL holds the filter for a reload. `replace` keeps the history entry, and so this screen.
    filter(to: string): void {
      this.$router.replace({ query: to ? { to } : {} })
    },
  },
  async created(): Promise<void> {
    this.trains = await slowly(trains)
  },
})
</script>

<style scoped>
.top {
  display: grid;
  gap: 12px;
  padding: 20px 18px 14px;
  border-bottom: 1px solid var(--line);
}
.request {
  font-size: 13px;
}
.scroller {
  flex: 1;
  overflow-y: auto;
  scrollbar-width: thin;
}
p {
  padding: 48px 18px;
  text-align: center;
  overflow-wrap: anywhere;
}
a {
  display: flex;
  align-items: center;
  gap: 16px;
  padding: 10px 18px;
  border-bottom: 1px solid var(--line);
  outline-offset: -3px;
}
a:hover {
  background: var(--paper);
}
time {
  font-size: 17px;
  font-weight: 700;
  font-variant-numeric: tabular-nums;
}
.where {
  display: grid;
  flex: 1;
}
.where .muted {
  font-size: 13px;
}
svg {
  width: 64px;
}
</style>
