<template>
  <nav style="position: fixed; top: 0; right: 0; display: flex; gap: 1em">
    <NuxtLink to="/">Home</NuxtLink>
    <NuxtLink to="/products">Products</NuxtLink>
    <NuxtLink to="/notes/work">Notes</NuxtLink>
    <NuxtLink to="/account">Account</NuxtLink>
    <NuxtLink to="/closed">Closed</NuxtLink>
    <NuxtLink to="/#terms">Terms</NuxtLink>
  </nav>
  <main style="min-height: 4000px"><slot /></main>
</template>
