/** The plugins whose types or Vue version depend on the entry, for the main one. */
import { version } from 'vue'
import { keepOnVue2 } from '../plugins/page-cache/vue2'
import { keepOnVue3 } from '../plugins/page-cache/vue3'
import type { SharedLocation, SharedRoute } from '../types/modern/shared'
import type { SharedRouter } from './shared-router'
import { definePlugin as define } from '../plugins/define'
import { createLoaders } from '../plugins/loaders'
import { redirect as throwRedirect } from '../plugins/loaders/interrupts'
import { uncachedOnVue3 } from '../plugins/loaders/vue3'
import { createModalRoutes } from '../plugins/modal-routes'
import { RouterModal as Vue2Modal } from '../plugins/modal-routes/vue2'
import { RouterModal as Vue3Modal } from '../plugins/modal-routes/vue3'
import type { RouterModalComponent } from './component-types'
import * as cache from '../plugins/page-cache'
import { createPageTitle, type PageTitleOptions as TitleOptions } from '../plugins/page-title'
import type * as Data from '../types/loaders'
import type * as Modal from '../types/modal'
import type * as Plugin from '../types/plugin'
import type { Checked, Written } from '../types/typed-routes/paths'

/** What a plugin's `setup` gets. */
export type PluginContext = Plugin.PluginContext<SharedRoute, SharedLocation, SharedRouter>
/** A navigation, as a plugin sees it. */
export type PluginNavigation = Plugin.PluginNavigation<SharedRoute>
/** The page that a view is about to render. */
export type PluginPage = Plugin.PluginPage<SharedRoute>

/** Makes a plugin. `setup` runs when a router takes it on, and what it returns joins the plugin. */
export const definePlugin =
  define as Plugin.DefinePlugin<object> as Plugin.DefinePlugin<PluginContext>

/** What `meta.keepAlive` takes. */
export type KeepAlivePolicy = cache.KeepAlivePolicy<SharedRoute>
/** What `pageCache` gives: the plugin, and the handle on its cache. */
export type PageCache = cache.PageCache<SharedRoute, SharedLocation>
/** A page that `pageCache` keeps. */
export type PageCacheEntry = cache.PageCacheEntry<SharedRoute>

/** A plugin that decides, by `meta.keepAlive`, which pages a `<keep-alive>` around a view keeps. */
export function pageCache(options?: cache.PageCacheOptions<SharedRoute>): PageCache {
  return cache.createPageCache(version < '3' ? keepOnVue2 : keepOnVue3, options)
}

/** The options of `pageTitle`. */
export type PageTitleOptions = TitleOptions<SharedRoute>

/** A plugin that sets `document.title` from the deepest `meta.title`. */
export const pageTitle = createPageTitle as (options?: PageTitleOptions) => Plugin.RouterPlugin

/** What `loaders` gives: the plugin, and the handle on its data. */
export type Loaders = Data.Loaders<SharedLocation>

/** A plugin that runs the loaders in each route's `load`, and shows its `pending` and `error` views. */
export function loaders(options?: Data.LoadersOptions): Loaders {
  return createLoaders(version < '3' ? (view) => view : uncachedOnVue3, options)
}

/** In a loader: ends it, and sends the navigation to another location. */
export const redirect: <To extends Written>(location: Checked<To, SharedLocation>) => never =
  throwRedirect as (location: unknown) => never

/** What `modalRoutes` gives: the plugin, and the handle on its modal. */
export type ModalRoutes = Modal.ModalRoutes<SharedRoute>

/** A plugin that shows a route with `meta.modal` in `<RouterModal>`, over the page that it was reached from. */
export const modalRoutes: () => ModalRoutes = createModalRoutes

/** Shows the open modal route: in a native `<dialog>`, or in what its slot gives. */
export const RouterModal = (version < '3' ? Vue2Modal : Vue3Modal) as RouterModalComponent
