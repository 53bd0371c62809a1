<template>
  <div class="stack">
    <div class="row spread">
      <div>
        <h1>{{ categoryName(category) }}</h1>
        <p class="muted">Kept alive, filter and all. Visit {{ visits }}.</p>
      </div>
      <input v-model="filter" type="search" aria-label="Filter models" placeholder="Filter" />
    </div>
    <ul v-if="shown.length">
      <li v-for="product in shown" :key="product.id">
        <router-link
          class="card"
          :to="{ name: 'product', params: { category: product.category, id: product.id } }"
        >
          <RollingStock :shape="product.shape" :color="liveries[product.livery]" />
          <div class="row spread">
            <h2>{{ product.name }}</h2>
            <span class="muted">${{ product.price }}</span>
          </div>
        </router-link>
      </li>
    </ul>
    <p v-else class="card centred muted">No model here matches “{{ filter }}”.</p>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { traceGuards } from '../../inspector/trace'
import RollingStock from '../../ui/RollingStock.vue'
import { categoryName, liveries, products, type Product } from './catalogue'

export default defineComponent({
  components: { RollingStock },
  ...traceGuards('CategoryPage'),
  props: { category: String },
  setup: () => ({ categoryName, liveries }),
  data: () => ({ filter: '', visits: 0 }),
  computed: {
    shown(): Product[] {
      const filter = this.filter.trim().toLowerCase()
      return products
        .filter(({ category }) => !this.category || category === this.category)
        .filter(({ name }) => name.toLowerCase().includes(filter))
    },
  },
  activated(): void {
    this.visits++
  },
})
</script>

<style scoped>
input {
  width: 190px;
}
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(clamp(150px, 30%, 200px), 1fr));
  gap: 14px;
}
a.card {
  padding: 16px;
}
svg {
  margin-bottom: 14px;
}
@media (max-width: 640px) {
  input {
    width: 100%;
  }
  a.card {
    padding: 12px;
  }
}
</style>
