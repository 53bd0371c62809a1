<script setup lang="ts">
import { definePageMeta } from '#imports'

definePageMeta({ keepalive: true })
</script>

<template>
  <div>
    <h1>Notes</h1>
    <input aria-label="Note" />
    <NuxtLink to="/notes/work">Work</NuxtLink>
    <NuxtLink to="/notes/family">Family</NuxtLink>
    <NuxtPage />
  </div>
</template>
