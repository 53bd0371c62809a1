<template>
  <nav>
    <RouterLink to="/stations">Stations</RouterLink>
    <RouterLink to="/stations/7">Seven</RouterLink>
    <RouterLink to="/depot">Depot</RouterLink>
    <RouterLink to="/signals">Signals</RouterLink>
  </nav>
  <KeepAlive><RouterView /></KeepAlive>
</template>
