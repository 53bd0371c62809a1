<script>
export default { middleware: 'members' }
</script>

<template>
  <h1>Card {{ $route.query.card }}</h1>
</template>
