<template>
  <p class="muted">{{ $route.notice }}</p>
</template>

<script lang="ts">
import { noted } from './log'

export default { route: noted('Notice') }
</script>
