<template>
  <div class="stack">
    <p class="hint">
      <strong>A guard that asks before you leave.</strong> Type something, then try a tab or the
      browser’s Back button.
    </p>
    <h1>Delivery address</h1>
    <form class="card stack" @submit.prevent="save">
      <label class="field">
        Street
        <input v-model="draft.street" required autocomplete="address-line1" />
      </label>
      <label class="field">
        Town
        <input v-model="draft.town" required autocomplete="address-level2" />
      </label>
      <div class="row">
        <button class="button">Save</button>
        <span class="muted" role="status">{{ unsaved ? 'Unsaved changes' : '' }}</span>
      </div>
    </form>
    <ConfirmDialog ref="confirm" question="Leave without saving?" yes="Discard" no="Keep editing">
      The changes to your address will be lost.
    </ConfirmDialog>
  </div>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { trace } from '../../inspector/trace'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import { address } from './account'

export default defineComponent({
  components: { ConfirmDialog },

  // The navigation waits for as long as the dialog is open.
  async beforeRouteLeave(to): Promise<boolean> {
    trace(to, 'beforeRouteLeave', 'AddressPage')
    const dialog = this.$refs.confirm as InstanceType<typeof ConfirmDialog>
    return !this.unsaved || dialog.ask()
  },

  data: () => ({ draft: { ...address.value } }),
  computed: {
    unsaved(): boolean {
      return this.draft.street !== address.value.street || this.draft.town !== address.value.town
    },
  },
  methods: {
    save(): void {
      address.value = { ...this.draft }
      this.$router.push({ name: 'profile' })
    },
  },
})
</script>
