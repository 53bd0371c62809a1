<script setup>
import PageFrame from './PageFrame.vue'

defineProps({ id: { type: String, required: true } })
</script>

<template>
  <PageFrame :heading="`Message ${id}`">
    <RouterLink :to="`/tabs/inbox/${Number(id) + 1}`">Next message</RouterLink>
  </PageFrame>
</template>
