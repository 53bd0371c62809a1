<template>
  <div class="row">
    <h1>{{ categoryName(route.params.category) }}</h1>
    <input v-model="search" type="search" aria-label="Search models" placeholder="Search" />
    <label><input v-model="budget" type="checkbox" /> Under $50</label>
  </div>
</template>

<script setup lang="ts">
import { computed } from 'vue'
import { useRoute } from 'vue-switchyard'
import { categoryName } from './catalogue'
import { useFilters } from './data'

const route = useRoute('category')
const filters = useFilters()

// Another filter starts at the first page. Both writes make one navigation.
const search = computed({
  get: () => filters.q,
  set: (q) => Object.assign(filters, { q, page: 1 }),
})
const budget = computed({
  get: () => filters.budget,
  set: (budget) => Object.assign(filters, { budget, page: 1 }),
})
</script>

<style scoped>
h1 {
  flex: 99 1 200px;
}
[type='search'] {
  flex: 1 1 190px;
  width: 0;
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
  padding: 8px 0 8px 4px;
  cursor: pointer;
}
</style>
