import { isError } from '@switchyard/core/values'

/** Browsers give a failed import no code or class of its own, so its wording has to serve. */
const WORDINGS = [
  // Chromium and Firefox
  /(failed to fetch|error loading) dynamically imported module/i,
  // Safari, for a missing file and for a server that answers with the app's HTML
  /importing a module script failed|not a valid JavaScript MIME type/i,
  // Vite
  /unable to preload CSS/i,
  // webpack
  /loading (CSS )?chunk .+ failed/i,
  // SystemJS, as in Vite's legacy build: its errors 3 and 7 are a script or a fetch that failed
  /\(SystemJS .*#[37]\)/,
  // SystemJS again, when the server answers with the app's HTML and the browser runs it as a script
  /^(unexpected token|expected expression, got) '<'$/i,
]

/** Whether an error says that a file of the build could not be fetched. */
export function isChunkError(error: unknown): boolean {
  return (
    isError(error) &&
    (error.name === 'ChunkLoadError' || WORDINGS.some((wording) => wording.test(error.message)))
  )
}
