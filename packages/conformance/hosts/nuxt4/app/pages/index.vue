<template>
  <div>
    <h1>Shop</h1>
    <h2 id="terms" style="position: absolute; top: 1500px; margin: 0">Terms of sale</h2>
  </div>
</template>
