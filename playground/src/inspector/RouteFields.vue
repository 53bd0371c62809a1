<template>
  <dl>
    <div v-for="(value, field) in fields" :key="field">
      <dt>{{ field }}</dt>
      <dd :data-field="field">{{ value }}</dd>
    </div>
  </dl>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { modals } from '../modals'

/** One line of JSON, with a mark for the functions that JSON would leave out. */
function show(value: unknown): string {
  const json = JSON.stringify(value, (_key, item) => (typeof item === 'function' ? 'ƒ' : item), 1)
  return json.replace(/\n\s*/g, ' ')
}

export default defineComponent({
  computed: {
    fields(): Record<string, string> {
      const { fullPath, name, params, query, hash, meta, matched, redirectedFrom } = this.$route
      return {
        fullPath,
        name: show(name ?? null),
        params: show(params),
        query: show(query),
        hash: show(hash),
        meta: show(meta),
        matched: matched.map((record) => record.path).join('\n'),
        ...(redirectedFrom && { redirectedFrom: redirectedFrom.fullPath }),
        // Outside the modal, `$route` stays that of the page behind.
        ...(modals.behind && { modal: this.$router.currentRoute.value.fullPath }),
      }
    },
  },
})
</script>

<style scoped>
dl {
  padding: 12px 14px;
  border-radius: 10px;
  background: var(--panel);
  font: 12px/1.85 var(--mono);
}
div {
  display: flex;
  gap: 1ch;
}
dt {
  flex: none;
  min-width: 9ch;
  color: var(--muted);
}
dd {
  color: var(--mint);
  overflow-wrap: anywhere;
  white-space: pre-line;
}
[data-field='fullPath'],
[data-field='modal'] {
  color: var(--amber);
}
</style>
