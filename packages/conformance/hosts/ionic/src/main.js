import '@ionic/vue/css/core.css'
import '@ionic/vue/css/padding.css'
import '@ionic/vue/css/structure.css'
import '@ionic/vue/css/typography.css'
import { IonApp, IonicVue, IonRouterOutlet } from '@ionic/vue'
import { createApp, h } from 'vue'
import { router } from './router'

const app = createApp({ render: () => h(IonApp, () => h(IonRouterOutlet)) })
app.use(IonicVue).use(router)
router.isReady().then(() => app.mount('#app'))
