import { modalRoutes } from 'vue-switchyard'

/** Shows the routes that have `meta.modal` in the app's `<RouterModal>`. */
export const modals = modalRoutes()
