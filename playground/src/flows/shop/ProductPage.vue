<template>
  <div class="stack">
    <ProductStage :shape="product.shape" :livery="chosen" />
    <div class="row spread">
      <div>
        <h1>{{ product.name }}</h1>
        <p class="muted">Model {{ product.id }} in {{ chosen }} livery, scale 1:87</p>
      </div>
      <button class="button" @click="addToCart(product, chosen)">
        Add to cart · ${{ product.price }}
      </button>
    </div>
    <nav class="liveries" aria-label="Livery">
      <!-- `replace` keeps the colours you try out of the history. -->
      <QueryLink
        v-for="(swatch, name) in liveries"
        :key="name"
        :query="{ livery: name }"
        :current="name === chosen"
        replace
      >
        <span class="swatch" :style="{ background: swatch }" />{{ name }}
      </QueryLink>
    </nav>
  </div>
</template>

<script setup lang="ts">
import { computed } from 'vue'
import { usePageTitle } from 'vue-switchyard'
import QueryLink from '../../ui/QueryLink.vue'
import { addToCart } from '../cart/cart'
import { liveries, type Livery } from './catalogue'
import { useProduct } from './data'
import ProductStage from './ProductStage.vue'

const props = defineProps<{ livery?: Livery }>()
const { data: product } = useProduct()
usePageTitle(() => product.value.name)
const chosen = computed(() => props.livery ?? product.value.livery)
</script>

<style scoped>
.liveries {
  display: flex;
  flex-wrap: wrap;
  text-transform: capitalize;
}
.liveries :deep(.pill) {
  padding-inline: 11px;
}
@media (max-width: 640px) {
  .liveries :deep(.pill) {
    gap: 5px;
    padding-inline: 8px;
  }
}
.swatch {
  width: 14px;
  height: 14px;
  border-radius: 50%;
}
</style>
