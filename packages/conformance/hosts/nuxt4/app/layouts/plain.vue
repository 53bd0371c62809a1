<template>
  <main class="plain"><slot /></main>
</template>
