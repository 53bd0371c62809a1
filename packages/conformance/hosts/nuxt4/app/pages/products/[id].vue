<script setup lang="ts">
import { definePageMeta, useAsyncData, useRoute } from '#imports'

definePageMeta({ validate: ({ params }) => 'id' in params && /^\d+$/.test(String(params.id)) })

const route = useRoute()
const { data: side } = await useAsyncData(route.path, async () =>
  import.meta.server ? 'server' : 'client',
)
</script>

<template>
  <h2>Item {{ route.params.id }}, from the {{ side }}</h2>
</template>
