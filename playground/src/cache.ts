import { pageCache } from 'vue-switchyard'

/** Decides, by each route's `meta.keepAlive`, what the app's `<keep-alive>` elements keep. */
export const cache = pageCache({ max: 30 })
