<template>
  <div v-if="product" class="stack">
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
      <!-- `replace` keeps the colours you try out of the history. The query has no say in
           whether a link is active, so the slot marks the chosen one. -->
      <router-link
        v-for="(swatch, name) in liveries"
        :key="name"
        v-slot="{ href, navigate }"
        :to="{ query: { livery: name } }"
        custom
        replace
      >
        <a
          class="pill"
          :class="{ active: name === chosen }"
          :href="href"
          :aria-current="name === chosen ? 'true' : undefined"
          @click="navigate"
        >
          <span class="swatch" :style="{ background: swatch }" />{{ name }}
        </a>
      </router-link>
    </nav>
    <p class="card muted">
      This page never reads <code>$route</code>. Its route turns the params and the query into
      props.
    </p>
  </div>
  <NotFoundPage v-else />
</template>

<script lang="ts">
import { defineComponent, type PropType } from 'vue'
import { traceGuards } from '../../inspector/trace'
import RollingStock from '../../ui/RollingStock.vue'
import { addToCart } from '../cart/cart'
import NotFoundPage from '../not-found/NotFoundPage.vue'
import { liveries, type Livery, type Product } from './catalogue'

export default defineComponent({
  components: { NotFoundPage, RollingStock },
  ...traceGuards('ProductPage'),
  props: { product: Object as PropType<Product>, livery: String as PropType<Livery> },
  setup: () => ({ addToCart, liveries }),
  computed: {
    chosen(): Livery {
      return this.livery ?? this.product!.livery
    },
    color(): string {
      return liveries[this.chosen]
    },
  },
})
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
.pill {
  padding-inline: 11px;
}
.swatch {
  width: 14px;
  height: 14px;
  border-radius: 50%;
}
</style>
