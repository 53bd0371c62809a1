/** The plugins whose types or Vue version depend on the entry, for `/vue2`. */
import type { ClassicRouter } from '../classic/router'
import { keepOnVue2 } from '../plugins/page-cache/vue2'
import type { RawLocation, Route } from '../types/classic'
import { definePlugin as define } from '../plugins/define'
import { createLoaders } from '../plugins/loaders'
import { redirect as throwRedirect } from '../plugins/loaders/interrupts'
import { createModalRoutes } from '../plugins/modal-routes'
import { RouterModal as Vue2Modal } from '../plugins/modal-routes/vue2'
import * as cache from '../plugins/page-cache'
import { createPageTitle, type PageTitleOptions as TitleOptions } from '../plugins/page-title'
import type * as Data from '../types/loaders'
import type * as Modal from '../types/modal'
import type * as Plugin from '../types/plugin'
import type { Checked, Written } from '../types/typed-routes/paths'

/** What a plugin's `setup` gets. */
export type PluginContext = Plugin.PluginContext<Route, RawLocation, ClassicRouter>
/** A navigation, as a plugin sees it. */
export type PluginNavigation = Plugin.PluginNavigation<Route>
/** The page that a view is about to render. */
export type PluginPage = Plugin.PluginPage<Route>

/** Makes a plugin. `setup` runs when a router takes it on, and what it returns joins the plugin. */
export const definePlugin =
  define as Plugin.DefinePlugin<object> as Plugin.DefinePlugin<PluginContext>

/** What `meta.keepAlive` takes. */
export type KeepAlivePolicy = cache.KeepAlivePolicy<Route>
/** What `pageCache` gives: the plugin, and the handle on its cache. */
export type PageCache = cache.PageCache<Route, RawLocation>
/** A page that `pageCache` keeps. */
export type PageCacheEntry = cache.PageCacheEntry<Route>

/** A plugin that decides, by `meta.keepAlive`, which pages a `<keep-alive>` around a view keeps. */
export function pageCache(options?: cache.PageCacheOptions<Route>): PageCache {
  return cache.createPageCache(keepOnVue2, options)
}

/** The options of `pageTitle`. */
export type PageTitleOptions = TitleOptions<Route>

/** A plugin that sets `document.title` from the deepest `meta.title`. */
export const pageTitle = createPageTitle as (options?: PageTitleOptions) => Plugin.RouterPlugin

/** What `loaders` gives: the plugin, and the handle on its data. */
export type Loaders = Data.Loaders<RawLocation>

/** A plugin that runs the loaders in each route's `load`, and shows its `pending` and `error` views. */
export function loaders(options?: Data.LoadersOptions): Loaders {
  return createLoaders((view) => view, options)
}

/** In a loader: ends it, and sends the navigation to another location. */
export const redirect: <To extends Written>(location: Checked<To, RawLocation>) => never =
  throwRedirect as (location: unknown) => never

/** What `modalRoutes` gives: the plugin, and the handle on its modal. */
export type ModalRoutes = Modal.ModalRoutes<Route>

/** A plugin that shows a route with `meta.modal` in `<RouterModal>`, over the page that it was reached from. */
export const modalRoutes: () => ModalRoutes = createModalRoutes

/** Shows the open modal route: in a native `<dialog>`, or in what its slot gives. */
export const RouterModal: object = Vue2Modal
