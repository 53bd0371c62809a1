import '../src/styles/base.css'
import '../src/styles/controls.css'
import VueRouter from 'vue-switchyard/legacy'
import App from './App.vue'
import ComposePage from './ComposePage.vue'
import InboxPage from './InboxPage.vue'
import { note } from './log'
import MessagePage from './MessagePage.vue'
import NoticePage from './NoticePage.vue'

new VueRouter({ linkActiveClass: 'active' })
  .map({
    '/inbox': {
      component: InboxPage,
      subRoutes: {
        '/': { component: NoticePage, notice: 'Pick a message.' },
        '/:id': { name: 'message', component: MessagePage },
      },
    },
    '/compose': { component: ComposePage },
    '/vault': { component: NoticePage, isLocked: true },
    '*': { component: NoticePage, notice: 'No such page.' },
  })
  .redirect({ '/': '/inbox' })
  .beforeEach(({ to }) => {
    note('beforeEach', to.isLocked ? `refuses ${to.path}` : to.path)
    return !to.isLocked
  })
  .afterEach(({ to }) => note('afterEach', to.path))
  .start(App, '#app')
