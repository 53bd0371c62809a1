import { defineRoutes } from 'vue-switchyard'
import HomePage from './HomePage.vue'
import MessageList from './MessageList.vue'
import NewsList from './NewsList.vue'

export const homeRoutes = defineRoutes([
  { path: '/', redirect: '/home' },
  {
    path: '/home',
    component: HomePage,
    children: [
      { path: '', redirect: { name: 'news' } },
      { path: 'news', name: 'news', component: NewsList, meta: { title: 'News' } },
      { path: 'messages', name: 'messages', component: MessageList, meta: { title: 'Messages' } },
    ],
  },
])
