<template>
  <div class="stack">
    <h1>Orders</h1>
    <ul>
      <li v-for="{ id, product, quantity } in orders" :key="id">
        <router-link :to="{ name: 'order', params: { id } }">
          <strong>#{{ id }}</strong>
          <RollingStock :shape="product.shape" :color="liveries[product.livery]" />
          <span class="item">{{ quantity }} × {{ product.name }}</span>
          <span class="muted">${{ quantity * product.price }}</span>
        </router-link>
      </li>
    </ul>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { traceGuards } from '../../inspector/trace'
import RollingStock from '../../ui/RollingStock.vue'
import { liveries } from '../shop/catalogue'
import { orders } from './orders'

export default defineComponent({
  components: { RollingStock },
  ...traceGuards('OrderList'),
  setup: () => ({ liveries, orders }),
})
</script>

<style scoped>
a {
  display: flex;
  align-items: center;
  gap: clamp(10px, 2vw, 20px);
  padding: 9px 6px;
  border-top: 1px solid var(--line);
  font-variant-numeric: tabular-nums;
}
a:hover {
  background: var(--paper);
}
svg {
  flex: none;
  width: 56px;
}
.item {
  flex: 1;
}
</style>
