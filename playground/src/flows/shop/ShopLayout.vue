<template>
  <div class="stack">
    <div class="hint row spread">
      <p v-if="isList">
        <strong>Loaders and a typed query.</strong> Search or turn the page while the API is slow or
        failing.
      </p>
      <p v-else>
        <strong>A loader that reads only the params.</strong> Pick a livery: nothing is fetched. Or
        open a <router-link to="/category/wagons/99">missing model</router-link>.
      </p>
      <ApiSwitch />
    </div>
    <ListFilters v-if="isList" />
    <router-view />
  </div>
</template>

<script setup lang="ts">
import { computed } from 'vue'
import { useRoute } from 'vue-switchyard'
import ApiSwitch from './ApiSwitch.vue'
import ListFilters from './ListFilters.vue'

const route = useRoute()
const isList = computed(() => route.name === 'category')
</script>

<style scoped>
p {
  flex: 1 1 260px;
}
</style>
