<script setup lang="ts">
import { RouterLink } from 'vue-router'

defineProps<{ id: string }>()
</script>

<template>
  <RouterLink to="/stations/7?tab=map#top" target="_top">Literal</RouterLink>
  <RouterLink :to="`/stations/${id}`">Template</RouterLink>
  <RouterLink :to="id">String</RouterLink>
  <RouterLink v-slot="{ href }" :to="{ name: 'station', params: { id } }">{{ href }}</RouterLink>

  <RouterLink to="/stationz/7">Misspelt</RouterLink>
  <RouterLink :to="{ path: '/stationz/8' }">Misspelt</RouterLink>
</template>
