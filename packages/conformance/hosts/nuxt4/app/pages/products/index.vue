<template>
  <h2>Pick a product</h2>
</template>
