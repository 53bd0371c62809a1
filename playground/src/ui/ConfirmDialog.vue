<template>
  <dialog class="card" :aria-label="question">
    <form method="dialog" class="stack">
      <h2>{{ question }}</h2>
      <p class="muted"><slot /></p>
      <div class="row">
        <button class="button">{{ no }}</button>
        <button class="button quiet" value="yes">{{ yes }}</button>
      </div>
    </form>
  </dialog>
</template>

<script lang="ts">
import { defineComponent } from 'vue'

export default defineComponent({
  props: {
    question: { type: String, required: true },
    yes: { type: String, required: true },
    no: { type: String, required: true },
  },
  methods: {
    /** Opens the dialog and resolves with the answer. Escape means no. */
    ask(): Promise<boolean> {
      const dialog: HTMLDialogElement = this.$el
      dialog.returnValue = ''
      dialog.showModal()
      return new Promise((resolve) => {
        dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes'), {
          once: true,
        })
      })
    },
  },
})
</script>

<style scoped>
dialog {
  width: 380px;
  padding: 24px;
  color: inherit;
}
dialog::backdrop {
  background: #0e1b1880;
}
h2 {
  margin-bottom: -10px;
  font-size: 19px;
}
</style>
