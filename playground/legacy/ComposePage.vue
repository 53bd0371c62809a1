<template>
  <div class="stack">
    <label class="field">Draft <input v-model="draft" /></label>
    <p class="muted">While there is a draft, <code>canDeactivate</code> keeps you here.</p>
  </div>
</template>

<script lang="ts">
import { note, noted } from './log'

export default {
  data: () => ({ draft: '' }),
  route: {
    ...noted('Compose'),
    canDeactivate(this: { draft: string }): boolean {
      note('canDeactivate', this.draft ? 'Compose refuses' : 'Compose')
      return !this.draft
    },
  },
}
</script>
