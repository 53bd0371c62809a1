<script lang="ts">
import { defineLoader, useRoute } from 'vue-switchyard'

const useStation = defineLoader('/stations/[id]', async ({ params }) => `Station ${params.id}`)
export const load = [useStation]
</script>

<script setup lang="ts">
definePage({
  meta: { section: 'Stations' },
  beforeEnter: (to) => (to.path === '/stations/0' ? { name: 'home' } : true),
})

const { data: station } = useStation()
const route = useRoute()
// @ts-expect-error -- the Volar plugin knows this file's route
void route.params.zone
</script>

<template>
  <h1>{{ station }}</h1>
  <h2>Number {{ route.params.id.padStart(2, '0') }}</h2>
</template>
