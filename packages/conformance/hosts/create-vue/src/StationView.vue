<script setup lang="ts">
import { onBeforeRouteLeave, useRoute } from 'vue-router'
import { useTrip } from './trip'

const route = useRoute<'station'>()
const trip = useTrip()
onBeforeRouteLeave(() => !trip.note)
</script>

<template>
  <h1>Station {{ route.params.id }}</h1>
  <input v-model="trip.note" aria-label="Note" />
  <button @click="trip.goHome()">Done</button>
</template>
