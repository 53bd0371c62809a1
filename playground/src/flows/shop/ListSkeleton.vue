<template>
  <div class="tiles" role="status" aria-label="Loading the models">
    <div v-for="n in 6" :key="n" class="card">
      <div class="skeleton picture" />
      <div class="skeleton line" />
      <div class="skeleton line price" />
    </div>
  </div>
</template>

<style scoped>
.picture {
  margin-bottom: 12px;
  aspect-ratio: 2;
}
.line {
  height: 16px;
  margin-top: 13px;
}
.price {
  width: 40%;
  margin-top: 12px;
}
</style>
