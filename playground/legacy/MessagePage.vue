<template>
  <article>
    <p v-if="$loadingRouteData" class="muted">Loading…</p>
    <template v-else>
      <h2>{{ subject }}</h2>
      <p>{{ body }}</p>
    </template>
  </article>
</template>

<script lang="ts">
import type { Transition } from 'vue-switchyard/legacy'
import { slowly } from '../src/slowly'
import { note, noted } from './log'
import { messages } from './messages'

export default {
  data: () => ({ subject: '', body: '' }),
  route: {
    ...noted('Message'),
    data({ to }: Transition) {
      note('data', 'Message')
      const { subject = 'No such message', body = '' } =
        messages.find(({ id }) => id === to.params.id) ?? {}
      return slowly({ subject, body })
    },
  },
}
</script>
