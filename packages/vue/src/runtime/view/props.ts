import type { Route } from '@switchyard/core/types'

/** The props of `<router-view>`. */
export interface ViewProps {
  name: string
  /** Shown in place of the router's route. */
  route?: Route
}

export const viewProps = { name: { type: String, default: 'default' }, route: null }
