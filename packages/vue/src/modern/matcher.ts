import { createStandaloneMatcher } from '@switchyard/core/dialects/modern/standalone'
import type { PathParserOptions, RouteRecordRaw, RouterMatcher } from '../types/modern'

/** A route table on its own, without a history or guards. Its params stay percent-encoded. */
export const createRouterMatcher = createStandaloneMatcher as (
  routes: readonly RouteRecordRaw[],
  options?: PathParserOptions,
) => RouterMatcher
