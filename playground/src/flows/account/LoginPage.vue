<template>
  <div class="stack">
    <p class="hint">
      <strong>A login guard.</strong> Sign in with any name, and you go on to the page you asked
      for.
    </p>
    <form class="card stack" @submit.prevent="signIn">
      <h1>Sign in</h1>
      <label class="field">
        Your name
        <input v-model.trim="name" required pattern=".*\S.*" autocomplete="nickname" />
      </label>
      <button class="button">Sign in</button>
    </form>
  </div>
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
  width: min(400px, 100%);
  margin: 3vh auto 0;
  padding: 28px;
}
</style>
