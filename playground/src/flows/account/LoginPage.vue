<template>
  <form class="card stack" @submit.prevent="signIn">
    <h1>Sign in</h1>
    <p class="muted">
      A guard keeps the profile for members. Any name will do; it stays in this tab.
    </p>
    <label class="field">
      Your name
      <input v-model.trim="name" required pattern=".*\S.*" autocomplete="nickname" />
    </label>
    <button class="button">Sign in</button>
  </form>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { traceGuards } from '../../inspector/trace'
import { member } from './account'

export default defineComponent({
  ...traceGuards('LoginPage'),
  data: () => ({ name: '' }),
  methods: {
    signIn(): void {
      member.value = this.name
      const { redirect } = this.$route.query
      // `replace`, so that Back does not return to this form.
      this.$router.replace(typeof redirect === 'string' ? redirect : { name: 'profile' })
    },
  },
})
</script>

<style scoped>
form {
  max-width: 400px;
  margin: 6vh auto 0;
  padding: 28px;
}
</style>
