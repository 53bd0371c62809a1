<template>
  <div class="stack">
    <ul v-if="list.total" class="tiles">
      <li v-for="{ id, category, name, shape, livery, price } in list.products" :key="id">
        <router-link class="card" :to="{ name: 'product', params: { category, id } }">
          <RollingStock :shape="shape" :color="liveries[livery]" />
          <h2>{{ name }}</h2>
          <p class="muted">${{ price }}</p>
        </router-link>
        <router-link class="look" :to="{ name: 'quick-view', params: { id } }">
          Quick view<span class="visually-hidden"> of model {{ id }}</span>
        </router-link>
      </li>
    </ul>
    <p v-else class="card centred muted">No model matches these filters.</p>
    <nav v-if="list.pages > 1" class="row" aria-label="Pages">
      <QueryLink
        v-for="page in list.pages"
        :key="page"
        :query="useFilters.toQuery({ ...filters, page })"
        :current="page === list.page"
      >
        <span class="visually-hidden">Page </span>{{ page }}
      </QueryLink>
      <span class="muted total">{{ list.total }} models</span>
    </nav>
  </div>
</template>

<script setup lang="ts">
import QueryLink from '../../ui/QueryLink.vue'
import RollingStock from '../../ui/RollingStock.vue'
import { liveries } from './catalogue'
import { useFilters, useProducts } from './data'

const filters = useFilters()
const { data: list } = useProducts()
</script>

<style scoped>
svg {
  margin-bottom: 12px;
}
li {
  position: relative;
}
.look {
  position: absolute;
  right: 7px;
  bottom: 11px;
  padding: 5px 8px;
  border-radius: 8px;
  color: var(--green);
  font-size: 13px;
  font-weight: 600;
}
.look:hover {
  background: var(--green-pale);
}
.total {
  margin-left: auto;
}
</style>
