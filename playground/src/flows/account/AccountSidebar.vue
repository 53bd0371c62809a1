<template>
  <SideNav label="Account">
    <router-link class="pill" :to="{ name: 'profile' }" active-class="" exact-active-class="active"
      >Overview</router-link
    >
    <router-link class="pill" :to="{ name: 'address' }">Address</router-link>
  </SideNav>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import SideNav from '../../ui/SideNav.vue'

export default defineComponent({ components: { SideNav } })
</script>
