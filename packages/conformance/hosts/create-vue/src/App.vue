<script setup lang="ts">
import { useTrip } from './trip'

const trip = useTrip()
</script>

<template>
  <nav>
    <RouterLink to="/" title="Start">Home</RouterLink>
    <RouterLink :to="{ name: 'station', params: { id: 7 } }" class="station">Seven</RouterLink>
    <RouterLink to="/stations/9" target="_blank" rel="noopener">Nine</RouterLink>
  </nav>
  <output>{{ $route.meta.title?.toUpperCase() }} {{ trip.here }}</output>
  <RouterView />
</template>
