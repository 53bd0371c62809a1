<template>
  <h2>Pick a book</h2>
</template>
