<script>
export default { props: { error: { type: Object, required: true } } }
</script>

<template>
  <h1>Error {{ error.statusCode }}</h1>
</template>
