<template>
  <dialog class="card" :aria-label="question" @close="answer">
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

/** Open for as long as it is mounted. Escape means no. */
export default defineComponent({
  props: {
    question: { type: String, required: true },
    yes: { type: String, required: true },
    no: { type: String, required: true },
  },
  emits: ['yes', 'no'],
  mounted(): void {
    this.$el.showModal()
  },
  methods: {
    answer(): void {
      this.$emit(this.$el.returnValue === 'yes' ? 'yes' : 'no')
    },
  },
})
</script>

<style scoped>
h2 {
  margin-bottom: -10px;
  font-size: 19px;
}
</style>
