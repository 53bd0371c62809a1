<script setup lang="ts">
import { definePageMeta, onBeforeRouteLeave, ref } from '#imports'

definePageMeta({ middleware: 'members' })

const isEditing = ref(false)
onBeforeRouteLeave(() => !isEditing.value)
</script>

<template>
  <div>
    <h1>Account</h1>
    <label><input v-model="isEditing" type="checkbox" /> Editing</label>
  </div>
</template>
