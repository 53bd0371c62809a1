import type { InspectorNodeTag } from '@vue/devtools-api'
import type { Fields } from './values'

/** A node of the inspector's tree. */
export interface Item {
  id: string
  label: string
  tags: InspectorNodeTag[]
  children: Item[]
  /** What shows when it is selected, by section. */
  details(): Record<string, Fields>
}
