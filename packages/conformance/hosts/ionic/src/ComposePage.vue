<script setup>
import { IonButton } from '@ionic/vue'
import { ref } from 'vue'
import { onBeforeRouteLeave } from 'vue-router'
import PageFrame from './PageFrame.vue'

const draft = ref('')
const refusals = ref(0)

onBeforeRouteLeave((to) => {
  if (!draft.value || to.path === '/contacts') return true
  refusals.value++
  return false
})
</script>

<template>
  <PageFrame heading="Compose">
    <input v-model="draft" aria-label="Draft" />
    <p>Refusals: {{ refusals }}</p>
    <IonButton router-link="/contacts">Pick a contact</IonButton>
  </PageFrame>
</template>
