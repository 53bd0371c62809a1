<template>
  <div>
    <nav style="position: fixed; top: 0; right: 0">
      <NuxtLink to="/" exact>Home</NuxtLink>
      <NuxtLink to="/books">Books</NuxtLink>
      <NuxtLink to="/guide">Guide</NuxtLink>
      <NuxtLink to="/guide#returns">Returns</NuxtLink>
      <NuxtLink to="/account">Account</NuxtLink>
      <NuxtLink to="/nowhere">Nowhere</NuxtLink>
    </nav>
    <main style="min-height: 4000px">
      <Nuxt keep-alive :keep-alive-props="{ include: 'BookShelf' }" />
    </main>
  </div>
</template>
