import { defineRoutes, type RouteLocationNormalized as Route } from 'vue-switchyard'
import { categoryName, isLivery } from './catalogue'
import CategorySidebar from './CategorySidebar.vue'
import { useProduct, useProducts, useQuickView } from './data'
import ListSkeleton from './ListSkeleton.vue'
import LoadError from './LoadError.vue'
import ProductSkeleton from './ProductSkeleton.vue'

function listTitle({ params }: Route<'category'>): string {
  return categoryName(params.category)
}

export const shopRoutes = defineRoutes([
  {
    // A `pending` or `error` view takes the place of a child, so what must stay is in this layout.
    path: '/category/:category(engines|coaches|wagons)?',
    components: { default: () => import('./ShopLayout.vue'), sidebar: CategorySidebar },
    children: [
      {
        path: '',
        name: 'category',
        component: () => import('./ProductGrid.vue'),
        // A function, since the loader's type depends on this route's.
        load: () => [useProducts],
        pending: ListSkeleton,
        error: LoadError,
        meta: { title: listTitle },
      },
      {
        path: ':id(\\d+)',
        name: 'product',
        component: () => import('./ProductPage.vue'),
        props: ({ query }) => ({ livery: isLivery(query.livery) ? query.livery : undefined }),
        load: () => [useProduct],
        pending: ProductSkeleton,
        error: LoadError,
        // Until the page has its data, and gives the model's name.
        meta: { title: 'Model' },
      },
    ],
  },
  {
    path: '/quick-view/:id(\\d+)',
    name: 'quick-view',
    component: () => import('./QuickView.vue'),
    load: () => [useQuickView],
    pending: ProductSkeleton,
    error: LoadError,
    meta: { modal: true, title: 'Quick view' },
  },
])
