<template>
  <div class="stack">
    <p class="hint">
      <strong>The catch-all route.</strong> Type any other path into the address bar.
    </p>
    <div class="card centred stack">
      <p class="sign">404</p>
      <h1>End of the line</h1>
      <p class="muted">
        No track leads to <code>{{ $route.path }}</code>.
      </p>
      <router-link class="button" to="/home">Return to the station</router-link>
    </div>
  </div>
</template>

<style scoped>
.sign {
  display: grid;
  place-items: center;
  width: 116px;
  height: 116px;
  border: 12px solid var(--red);
  border-radius: 50%;
  font-size: 32px;
  font-weight: 800;
}
</style>
