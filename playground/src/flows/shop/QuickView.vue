<template>
  <div class="stack">
    <div class="row spread">
      <h1>{{ product.name }}</h1>
      <button v-if="modals.behind" class="button quiet" @click="modals.close()">Close</button>
    </div>
    <ProductStage :shape="product.shape" :livery="product.livery" />
    <div class="row spread">
      <router-link class="button" :to="details">Details · ${{ product.price }}</router-link>
      <router-link class="button quiet" :to="{ name: 'quick-view', params: { id: product.next } }">
        Next model
      </router-link>
    </div>
    <p v-if="modals.behind" class="hint">
      <strong>A modal route.</strong> Look at a few models, then press Escape: the list is as you
      left it. Or reload, for a full page.
    </p>
    <p v-else class="hint">
      <strong>A modal route, loaded directly.</strong> It is a full page. Open it from
      <router-link to="/category">the list</router-link> to get the dialog.
    </p>
  </div>
</template>

<script setup lang="ts">
import { computed } from 'vue'
import { usePageTitle, type RouteLocationRaw } from 'vue-switchyard'
import { modals } from '../../modals'
import { useQuickView } from './data'
import ProductStage from './ProductStage.vue'

const { data: product } = useQuickView()
usePageTitle(() => product.value.name)

const details = computed((): RouteLocationRaw => {
  const { category, id } = product.value
  return { name: 'product', params: { category, id } }
})
</script>
