<template>
  <h1>Welcome</h1>
</template>

<route>
{ "name": "home", "meta": { "section": "Start" } }
</route>
