import type { Host } from './host'

/** The command that the manual gives for the build plugin of file-based routes. */
export const TOOLS = 'npm install -D vue-router-tools@npm:vue-router@5'

/** Runs it, for the version that these tests were written against. */
export const installTools = (host: Host) => host.run(`${TOOLS}.7.6`)
