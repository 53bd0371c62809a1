<template>
  <ul>
    <li v-for="story in stories" :key="story.title">
      <router-link class="card" :to="story.to">
        <span class="feature">{{ story.feature }}</span>
        <h2>{{ story.title }}</h2>
        <p class="muted">{{ story.text }}</p>
      </router-link>
    </li>
  </ul>
</template>

<script lang="ts">
import { defineComponent } from 'vue'
import { traceGuards } from '../../inspector/trace'

const stories = [
  {
    feature: 'List and detail',
    title: 'The timetable, in your pocket',
    text: 'Forward is fresh. Back is just as you left it.',
    to: '/trains',
  },
  {
    feature: 'Admin tabs',
    title: 'A busy day at the order desk',
    text: 'One kept page for each record you open.',
    to: '/orders',
  },
  {
    feature: 'Params and query',
    title: 'The tank engine, now in blue',
    text: 'The model and its livery both live in the URL.',
    to: { name: 'product', params: { category: 'engines', id: '1' }, query: { livery: 'blue' } },
  },
  {
    feature: 'Loaders and a typed query',
    title: 'New wagons have rolled in',
    text: 'Search the list, with a slow or a failing API.',
    to: { name: 'category', params: { category: 'wagons' } },
  },
  {
    feature: 'Guards',
    title: 'Free delivery for members',
    text: 'Sign in first. The form asks before you leave it.',
    to: { name: 'address' },
  },
  {
    feature: 'Catch-all route',
    title: 'The old branch line has closed',
    text: 'See where a link to nowhere ends up.',
    to: '/branch-line',
  },
] as const

export default defineComponent({ ...traceGuards('NewsList'), setup: () => ({ stories }) })
</script>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr));
  gap: 14px;
}
.feature {
  color: var(--green);
  font-size: 12px;
  font-weight: 600;
  letter-spacing: 0.05em;
  text-transform: uppercase;
}
h2 {
  margin: 4px 0 2px;
  font-size: 17px;
}
</style>
