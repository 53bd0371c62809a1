<script>
const titles = { 1: 'Tides', 2: 'Maps' }

export default {
  validate: ({ params }) => params.id in titles,
  asyncData: ({ params, query }) => ({
    title: titles[params.id],
    chapter: Number(query.chapter ?? 1),
    side: process.server ? 'server' : 'client',
  }),
  watchQuery: ['chapter'],
}
</script>

<template>
  <div>
    <h2>{{ title }}, chapter {{ chapter }}, from the {{ side }}</h2>
    <NuxtLink :to="{ query: { chapter: chapter + 1 } }">Next chapter</NuxtLink>
  </div>
</template>
