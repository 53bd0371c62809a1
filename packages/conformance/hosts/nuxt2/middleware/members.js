export default function members({ route, redirect }) {
  if (!route.query.card) redirect('/login', { next: route.path })
}
