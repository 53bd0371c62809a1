import { execFileSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { isFile } from '../../browser/harness/executables'

const majorOf = (node: string) => parseInt(String(execFileSync(node, ['--version'])).slice(1))

/** A Node of this major version or later: this one, the one `HOSTS_NODE` names, or one on `PATH`. */
export function findNode(major = 0): string {
  const { HOSTS_NODE, PATH = '' } = process.env
  const onPath = PATH.split(delimiter).map((folder) => join(folder, 'node'))
  const found = [process.execPath, HOSTS_NODE, ...onPath].find(
    (node) => node && isFile(node) && majorOf(node) >= major,
  )
  if (found) return found
  throw new Error(
    `This host needs Node ${major} or later. Put one on PATH, or set HOSTS_NODE to its executable.`,
  )
}
