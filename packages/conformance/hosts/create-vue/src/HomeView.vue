<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  computed: {
    greeting(): string {
      return this.$pinia && this.$route.query.name ? `Hello, ${this.$route.query.name}` : 'Welcome'
    },
  },
})
</script>

<template>
  <h1>{{ greeting }}</h1>
</template>
