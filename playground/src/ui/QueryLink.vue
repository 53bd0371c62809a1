<template>
  <!-- The query has no say in whether a link is active, so the parent tells which is current. -->
  <router-link v-slot="{ href, navigate }" :to="{ query }" :replace="replace" custom>
    <a
      class="pill"
      :class="{ active: current }"
      :href="href"
      :aria-current="current ? 'true' : undefined"
      @click="navigate"
    >
      <slot />
    </a>
  </router-link>
</template>

<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  props: { query: { type: Object, required: true }, current: Boolean, replace: Boolean },
})
</script>
