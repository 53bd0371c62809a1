<script setup lang="ts">
import { useRoute } from '#imports'

const route = useRoute()
</script>

<template>
  <h2>About {{ route.params.topic }}</h2>
</template>
