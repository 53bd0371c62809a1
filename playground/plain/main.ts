import { createHandlerRouter, createWebHashHistory } from 'vue-switchyard/core'
import { showNotice, showSection } from './sections'

const router = createHandlerRouter({ history: createWebHashHistory('#!') })

router
  .get('/', () => router.navigate('/home', { replace: true }))
  .get('/home', () => showSection('home'))
  .get('/account', () => showSection('account'))
  .get('/recharge/:amount(\\d+)?', async ({ params }) => {
    const section = await showSection('recharge')
    if (!section || !params.amount) return
    section.querySelector('output')!.textContent = `You chose $${params.amount}.`
    section.querySelector(`[href$="/${params.amount}"]`)?.setAttribute('aria-current', 'true')
  })
  .error(({ path }) => showNotice(`There is no section at ${path}.`))
  .start()
