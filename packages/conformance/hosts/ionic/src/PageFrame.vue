<script setup>
import { IonBackButton, IonContent, IonHeader, IonPage, IonToolbar } from '@ionic/vue'

defineProps({ heading: { type: String, required: true } })
</script>

<template>
  <IonPage>
    <IonHeader>
      <IonToolbar>
        <!-- eslint-disable-next-line vue/no-deprecated-slot-attribute -- a web component's slot -->
        <IonBackButton slot="start" default-href="/tabs/inbox" />
        <h1>{{ heading }}</h1>
      </IonToolbar>
    </IonHeader>
    <IonContent class="ion-padding"><slot /></IonContent>
  </IonPage>
</template>
