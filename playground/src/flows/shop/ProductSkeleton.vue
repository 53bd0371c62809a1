<template>
  <div class="stack" role="status" aria-label="Loading the model">
    <div class="skeleton picture" />
    <div class="skeleton name" />
  </div>
</template>

<style scoped>
.picture {
  height: min(288px, 64vw);
  border-radius: 20px;
}
.name {
  width: 50%;
  height: 32px;
}
</style>
