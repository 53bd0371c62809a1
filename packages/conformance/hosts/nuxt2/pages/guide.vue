<template>
  <div>
    <h1>Guide</h1>
    <h2 id="returns" style="position: absolute; top: 1500px; margin: 0">Returning a book</h2>
  </div>
</template>
