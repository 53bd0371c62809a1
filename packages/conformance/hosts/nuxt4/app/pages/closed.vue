<script setup lang="ts">
import { abortNavigation, definePageMeta } from '#imports'

definePageMeta({ middleware: () => abortNavigation() })
</script>

<template>
  <h1>Closed</h1>
</template>
