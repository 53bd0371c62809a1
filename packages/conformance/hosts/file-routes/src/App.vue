<template>
  <input aria-label="Note" />
  <RouterLink :to="{ name: 'home' }">Home</RouterLink>
  <RouterLink :to="{ name: '/stations/[id]', params: { id: 7 } }">Seven</RouterLink>
  <RouterLink to="/stations/0">Zero</RouterLink>
  <RouterLink to="/fares/zone-2">Fares</RouterLink>
  <RouterLink to="/news">News</RouterLink>
  <output>{{ $route.meta.section }}</output>
  <RouterView />

  <!-- @vue-expect-error -->
  <RouterLink v-if="false" :to="{ name: '/station' }" />
</template>
