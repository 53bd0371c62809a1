/** `vue-switchyard/composables`: what `vue-router/composables` has, for Vue 2.7 and 3. */
export {
  onBeforeRouteLeave,
  onBeforeRouteUpdate,
  useLink,
  useRoute,
  useRouter,
} from '../composables'

/** Whether two sets of params are equal. A list of one value equals that value. */
export function isSameRouteLocationParams(
  a: Record<string, unknown>,
  b: Record<string, unknown>,
): boolean {
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => JSON.stringify([a[key]].flat()) === JSON.stringify([b[key]].flat()))
  )
}
