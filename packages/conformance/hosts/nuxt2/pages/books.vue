<script>
export default { name: 'BookShelf' }
</script>

<template>
  <div>
    <h1>Books</h1>
    <input aria-label="Search" />
    <NuxtLink v-for="id in ['1', '2', 'lost']" :key="id" :to="{ name: 'books-id', params: { id } }"
      >Book {{ id }}</NuxtLink
    >
    <NuxtChild />
  </div>
</template>
