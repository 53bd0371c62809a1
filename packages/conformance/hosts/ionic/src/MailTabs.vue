<script setup>
import { IonLabel, IonPage, IonRouterOutlet, IonTabBar, IonTabButton, IonTabs } from '@ionic/vue'
</script>

<template>
  <IonPage>
    <IonTabs>
      <IonRouterOutlet />
      <!-- eslint-disable-next-line vue/no-deprecated-slot-attribute -- a web component's slot -->
      <IonTabBar slot="bottom">
        <IonTabButton tab="inbox" href="/tabs/inbox"><IonLabel>Inbox</IonLabel></IonTabButton>
        <IonTabButton tab="settings" href="/tabs/settings"
          ><IonLabel>Settings</IonLabel></IonTabButton
        >
      </IonTabBar>
    </IonTabs>
  </IonPage>
</template>
