import type { DevtoolsPluginApi, InspectorNodeTag } from '@vue/devtools-api'
import type { Binding } from '../../runtime/binding'
import type { Log } from '../trace/log'

/** One router in an open DevTools. */
export interface Panel {
  readonly api: Omit<DevtoolsPluginApi<unknown>, 'setSettings'>
  readonly app: object
  /** Tells apart the routers of a page. */
  readonly number: number
  readonly binding: Binding
  readonly log: Log
  watch(read: () => unknown, callback: () => void): void
}

export const COLORS = {
  green: 0x15803d,
  blue: 0x1d4ed8,
  amber: 0xb45309,
  red: 0xb91c1c,
  purple: 0x7e22ce,
  grey: 0x52525b,
}

export type Color = keyof typeof COLORS

/** It has no tooltip: DevTools takes those for HTML, and a label may come from a URL. */
export function tag(label: string, color: Color): InspectorNodeTag {
  return { label, textColor: 0xffffff, backgroundColor: COLORS[color] }
}
