import HomeView from '@/HomeView.vue'

export const routes = [
  { path: '/', component: HomeView },
  { path: '/stations/:id', name: 'station', component: () => import('@/StationView.vue') },
  { path: '*', redirect: '/' },
]
