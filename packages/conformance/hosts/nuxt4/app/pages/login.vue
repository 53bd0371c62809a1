<script setup lang="ts">
import { definePageMeta, navigateTo, nextTick, useCookie, useRoute } from '#imports'

definePageMeta({ layout: 'plain' })

const route = useRoute()
const member = useCookie('member')

async function logIn(): Promise<void> {
  member.value = 'yes'
  await nextTick()
  await navigateTo(String(route.query.next), { replace: true })
}
</script>

<template>
  <div>
    <h1>Log in</h1>
    <button @click="logIn">Continue</button>
  </div>
</template>
