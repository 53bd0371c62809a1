<template>
  <div class="stack">
    <p class="hint">
      <strong><code>useBlocker</code> asks before you leave.</strong> Type something, then try a
      tab, the browser’s Back button or a reload.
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
    <ConfirmDialog
      v-if="blocked"
      question="Leave without saving?"
      yes="Discard"
      no="Keep editing"
      @yes="proceed"
      @no="stay"
    >
      The changes to your address will be lost.
    </ConfirmDialog>
  </div>
</template>

<script setup lang="ts">
import { computed, reactive, watch } from 'vue'
import { useBlocker, useRouter } from 'vue-switchyard'
import { trace } from '../../inspector/trace'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import { address } from './account'

const router = useRouter()
const draft = reactive({ ...address.value })
const unsaved = computed(
  () => draft.street !== address.value.street || draft.town !== address.value.town,
)

const { blocked, proceed, stay } = useBlocker(unsaved)
watch(blocked, (to) => to && trace(to, 'useBlocker', 'AddressPage'))

function save(): void {
  address.value = { ...draft }
  router.push({ name: 'profile' })
}
</script>
