<script setup lang="ts">
import { useRoute } from '#imports'

const route = useRoute()
</script>

<template>
  <div>
    <h1>Offers for {{ route.query.season ?? 'all year' }}</h1>
    <NuxtLink :to="{ query: { season: 'winter' } }">Winter</NuxtLink>
  </div>
</template>
