import { defineRoutes, type RouteLocationNormalized as Route } from 'vue-switchyard'
import { categoryName, findProduct, isLivery } from './catalogue'
import CategorySidebar from './CategorySidebar.vue'

function categoryTitle({ params }: Route<'category'>): string {
  return categoryName(params.category)
}

function productTitle({ params }: Route<'product'>): string {
  return findProduct(params)?.name ?? 'Not found'
}

function productProps({ params, query }: Route<'product'>): object {
  return { product: findProduct(params), livery: isLivery(query.livery) ? query.livery : undefined }
}

export const shopRoutes = defineRoutes([
  {
    path: '/category/:category(engines|coaches|wagons)?',
    children: [
      {
        path: '',
        name: 'category',
        components: { default: () => import('./CategoryPage.vue'), sidebar: CategorySidebar },
        props: { default: true },
        meta: {
          title: categoryTitle,
          keepAlive: true,
        },
      },
      {
        path: ':id(\\d+)',
        name: 'product',
        components: { default: () => import('./ProductPage.vue'), sidebar: CategorySidebar },
        props: { default: productProps },
        meta: { title: productTitle },
      },
    ],
  },
])
