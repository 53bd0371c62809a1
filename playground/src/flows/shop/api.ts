import { notFound } from 'vue-switchyard'
import { stored } from '../../stored'

/** How the server is asked to answer. */
export const answers = stored<'quick' | 'slow' | 'failing'>('playground:answers', 'quick')

/** Gets JSON from the server in `playground/api`. */
export async function getJson<Data>(path: string, signal: AbortSignal): Promise<Data> {
  const headers = { 'x-answers': answers.value }
  const response = await fetch(`${import.meta.env.BASE_URL}api/${path}`, { headers, signal })
  if (!response.headers.get('content-type')?.includes('json')) {
    throw new Error('This host does not serve the shop’s API. Run the playground with npm start.')
  }
  if (response.status === 404) notFound()
  const body = await response.json()
  if (!response.ok) throw new Error(body.message)
  return body
}
