<template>
  <h1>Library</h1>
</template>
