import { chromium, type Browser } from 'playwright-core'
import { findExecutable, isFile } from './executables'

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
]

/** The browser that `CHROMIUM_PATH` names, or else the first one on `PATH`. */
export function findChromium({ CHROMIUM_PATH, PATH = '' } = process.env): string {
  if (CHROMIUM_PATH) {
    if (isFile(CHROMIUM_PATH)) return CHROMIUM_PATH
    throw new Error(
      `CHROMIUM_PATH is "${CHROMIUM_PATH}", which is not a file. Point it at the browser's executable.`,
    )
  }
  const found = findExecutable(NAMES, PATH)
  if (found) return found
  throw new Error(
    `The browser tests need Chromium, and none of ${NAMES.join(', ')} is on PATH. ` +
      'Install it, or set CHROMIUM_PATH to the executable of Chromium or Chrome.',
  )
}

/** Starts a headless Chromium that makes no requests of its own. */
export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    // Left on, so that the tests meet the limit on history writes that people do.
    ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-sync'],
  })
}
