<script setup>
import { IonButton, useIonRouter } from '@ionic/vue'
import PageFrame from './PageFrame.vue'

const ionRouter = useIonRouter()
</script>

<template>
  <PageFrame heading="Contacts">
    <IonButton @click="ionRouter.back()">Done</IonButton>
    <IonButton @click="ionRouter.replace('/tabs/settings')">Manage</IonButton>
  </PageFrame>
</template>
