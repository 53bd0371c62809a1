<template>
  <div>
    <h1>Log in</h1>
    <NuxtLink :to="{ path: $route.query.next, query: { card: 7 } }">Show card</NuxtLink>
  </div>
</template>
