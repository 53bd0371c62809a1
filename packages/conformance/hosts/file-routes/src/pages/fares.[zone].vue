<script setup lang="ts">
import { useFare } from '../data'

definePage({ props: true, load: [useFare] })
defineProps<{ zone: string }>()

const { data: fare } = useFare()
</script>

<template>
  <h1>{{ zone }} costs {{ fare }}</h1>
</template>
