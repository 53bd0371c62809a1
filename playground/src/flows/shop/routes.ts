import type { Route, RouteConfig } from 'vue-switchyard'
import { categoryName, findProduct, isLivery } from './catalogue'
import CategorySidebar from './CategorySidebar.vue'

export const shopRoutes: RouteConfig[] = [
  {
    path: '/category/:category(engines|coaches|wagons)?',
    name: 'category',
    components: { default: () => import('./CategoryPage.vue'), sidebar: CategorySidebar },
    props: { default: true },
    meta: { title: (route: Route) => categoryName(route.params.category), keepAlive: true },
  },
  {
    path: '/category/:category/:id(\\d+)',
    name: 'product',
    components: { default: () => import('./ProductPage.vue'), sidebar: CategorySidebar },
    props: {
      default: ({ params, query }: Route) => ({
        product: findProduct(params),
        livery: isLivery(query.livery) ? query.livery : undefined,
      }),
    },
    meta: { title: (route: Route) => findProduct(route.params)?.name ?? 'Not found' },
  },
]
