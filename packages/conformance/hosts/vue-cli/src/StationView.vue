<template>
  <main>
    <h1>Station {{ $route.params.id }}</h1>
    <input v-model="note" aria-label="Note" />
  </main>
</template>

<script>
export default {
  data: () => ({ note: '' }),
  beforeRouteLeave(_to, _from, next) {
    next(this.note !== 'stay')
  },
}
</script>
