<template>
  <SideNav label="Categories">
    <router-link class="pill" to="/category" active-class="" exact-active-class="active"
      >All</router-link
    >
    <router-link v-for="{ id, name } in categories" :key="id" class="pill" :to="`/category/${id}`">
      {{ name }}
    </router-link>
  </SideNav>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import SideNav from '../../ui/SideNav.vue'
import { categories } from './catalogue'

export default defineComponent({ components: { SideNav }, setup: () => ({ categories }) })
</script>
