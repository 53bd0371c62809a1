export default defineNuxtRouteMiddleware((to) => {
  if (!useCookie('member').value) return navigateTo({ name: 'login', query: { next: to.fullPath } })
})
