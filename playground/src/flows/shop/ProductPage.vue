<template>
  <div class="stack">
    <div class="stage" :style="{ background: `${color}22` }">
      <RollingStock :shape="product.shape" :color="color" />
    </div>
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
import QueryLink from '../../ui/QueryLink.vue'
import RollingStock from '../../ui/RollingStock.vue'
import { addToCart } from '../cart/cart'
import { liveries, type Livery } from './catalogue'
import { useProduct } from './data'

const props = defineProps<{ livery?: Livery }>()
const { data: product } = useProduct()
const chosen = computed(() => props.livery ?? product.value.livery)
const color = computed(() => liveries[chosen.value])
</script>

<style scoped>
.stage {
  padding: 44px 20px;
  border-radius: 20px;
}
svg {
  max-width: 400px;
  margin: auto;
}
.liveries {
  display: flex;
  flex-wrap: wrap;
  text-transform: capitalize;
}
.liveries :deep(.pill) {
  padding-inline: 11px;
}
.swatch {
  width: 14px;
  height: 14px;
  border-radius: 50%;
}
</style>
