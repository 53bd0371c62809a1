<template>
  <div class="stack">
    <p class="hint">
      <strong>Guarded routes with a named view.</strong> Sign out, then press Back: the guard sends
      you to the login page.
    </p>
    <h1>Welcome aboard, {{ member }}</h1>
    <div class="card row spread">
      <div>
        <h2>Delivery address</h2>
        <p class="muted">
          {{ address.street ? `${address.street}, ${address.town}` : 'None yet' }}
        </p>
      </div>
      <router-link class="button" :to="{ name: 'address' }">Edit address</router-link>
    </div>
    <div><button class="button quiet" @click="leave">Sign out</button></div>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { traceGuards } from '../../inspector/trace'
import { address, member, signOut } from './account'

export default defineComponent({
  ...traceGuards('ProfilePage'),
  setup: () => ({ address, member }),
  methods: {
    async leave(): Promise<void> {
      await this.$router.push('/home')
      signOut()
    },
  },
})
</script>
