<template>
  <div>
    <h1>Products</h1>
    <NuxtLink v-for="id in ['1', '2', 'x']" :key="id" :to="{ name: 'products-id', params: { id } }"
      >Product {{ id }}</NuxtLink
    >
    <NuxtPage />
  </div>
</template>
