<template>
  <form v-if="order" class="stack" @submit.prevent="save">
    <div class="row spread">
      <div>
        <h1>Order {{ order.id }}</h1>
        <p class="muted">
          {{ order.quantity }} × {{ order.product.name }}, ${{
            order.quantity * order.product.price
          }}
        </p>
      </div>
      <button type="button" class="button quiet" @click="reload">Reload tab</button>
    </div>
    <div class="stage" :style="{ background: `${color}22` }">
      <RollingStock
        v-for="n in order.quantity"
        :key="n"
        :shape="order.product.shape"
        :color="color"
      />
    </div>
    <label class="field">
      Packing note
      <input v-model="draft" autocomplete="off" />
    </label>
    <div class="row">
      <button class="button">Save</button>
      <span class="muted" role="status">{{ draft === saved ? '' : 'Unsaved changes' }}</span>
    </div>
  </form>
  <h1 v-else>No such order</h1>
</template>

<script lang="ts">
import { defineComponent, type PropType } from 'vue'
import { cache } from '../../cache'
import { traceGuards } from '../../inspector/trace'
import RollingStock from '../../ui/RollingStock.vue'
import { liveries } from '../shop/catalogue'
import { notes, type Order } from './orders'

export default defineComponent({
  components: { RollingStock },
  ...traceGuards('OrderForm'),
  props: { order: Object as PropType<Order> },
  data: () => ({ draft: '' }),
  computed: {
    saved(): string {
      return (this.order && notes.value[this.order.id]) ?? ''
    },
    color(): string {
      return liveries[this.order!.product.livery]
    },
  },
  // Each order has an instance of its own, so nothing needs to watch the params.
  created(): void {
    this.draft = this.saved
  },
  methods: {
    save(): void {
      notes.value = { ...notes.value, [this.order!.id]: this.draft }
    },
    reload: (): void => cache.reload(),
  },
})
</script>

<style scoped>
.stage {
  display: flex;
  justify-content: center;
  padding: 32px 16px;
  border-radius: var(--radius);
}
svg {
  width: 210px;
  min-width: 0;
}
</style>
