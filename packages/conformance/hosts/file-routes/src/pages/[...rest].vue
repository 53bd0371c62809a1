<template>
  <h1>No such page</h1>
</template>
