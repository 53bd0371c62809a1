<template>
  <div class="stack">
    <p class="hint">
      <strong>An alias.</strong> Open <router-link to="/basket">/basket</router-link>: it is this
      page, under another URL.
    </p>
    <h1>Cart</h1>
    <div v-if="cart.length" class="card stack">
      <ul class="stack">
        <li v-for="(item, index) in cart" :key="index" class="row">
          <RollingStock :shape="item.shape" :color="liveries[item.livery]" />
          <div>
            <h2>{{ item.name }}</h2>
            <p class="muted">${{ item.price }}, {{ item.livery }}</p>
          </div>
          <button class="button quiet" @click="removeFromCart(index)">
            Remove<span class="visually-hidden"> {{ item.name }}</span>
          </button>
        </li>
      </ul>
      <div class="row spread total">
        <strong>Total ${{ total }}</strong>
        <router-link class="button" :to="{ name: 'address' }">Set delivery address</router-link>
      </div>
    </div>
    <div v-else class="card centred stack">
      <RollingStock shape="van" color="#cfc8b4" />
      <p class="muted">Nothing is coupled up yet.</p>
      <router-link class="button" to="/category">Browse the models</router-link>
    </div>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { traceGuards } from '../../inspector/trace'
import RollingStock from '../../ui/RollingStock.vue'
import { liveries } from '../shop/catalogue'
import { cart, removeFromCart } from './cart'

export default defineComponent({
  components: { RollingStock },
  ...traceGuards('CartPage'),
  setup: () => ({ cart, liveries, removeFromCart }),
  computed: {
    total: (): number => cart.value.reduce((sum, item) => sum + item.price, 0),
  },
})
</script>

<style scoped>
li svg {
  width: clamp(72px, 16%, 110px);
}
li div {
  flex: 1;
}
.centred svg {
  width: 180px;
}
.total {
  padding-top: 18px;
  border-top: 1px solid var(--line);
}
</style>
