<script setup lang="ts">
import type { NuxtError } from '#app'

defineProps<{ error: NuxtError }>()
</script>

<template>
  <h1>Error {{ error.status }}</h1>
  <button @click="clearError({ redirect: '/' })">Start again</button>
</template>
