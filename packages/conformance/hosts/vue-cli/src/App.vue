<template>
  <div>
    <nav>
      <router-link to="/" exact>Home</router-link>
      <router-link :to="{ name: 'station', params: { id: 7 } }">Seven</router-link>
    </nav>
    <keep-alive><router-view /></keep-alive>
  </div>
</template>
