<script setup>
import { IonButton, IonItem } from '@ionic/vue'
import PageFrame from './PageFrame.vue'
</script>

<template>
  <PageFrame heading="Inbox">
    <input aria-label="Search" />
    <IonItem v-for="id in 2" :key="id" :router-link="`/tabs/inbox/${id}`"
      >Open message {{ id }}</IonItem
    >
    <IonButton router-link="/compose">Write</IonButton>
  </PageFrame>
</template>
