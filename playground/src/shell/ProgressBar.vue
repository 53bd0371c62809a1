<template>
  <transition name="progress" type="transition">
    <div v-if="$router.navigation.pending" role="progressbar" aria-label="Loading the page" />
  </transition>
</template>

<style scoped>
div {
  position: absolute;
  inset: auto 0 -1px;
  height: 3px;
  background: var(--green);
  transform-origin: left;

  /* The delay keeps a quick navigation from flashing the bar. */
  animation: creep 6s 80ms cubic-bezier(0.05, 0.9, 0.1, 1) both;
}
.progress-leave-active {
  opacity: 0;
  transition: opacity 0.2s;
}
@keyframes creep {
  from {
    transform: scaleX(0);
  }
  to {
    transform: scaleX(0.95);
  }
}
</style>
