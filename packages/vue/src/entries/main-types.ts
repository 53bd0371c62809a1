/** The types that only the main entry has: those of vue-router 4 and 5, and those both APIs share. */
export type { HistoryState, RouterHistory } from '@switchyard/core/history/types'
export type {
  RouterLinkProps,
  RouterLinkSlotScope,
  RouterViewProps,
  UseLinkOptions,
  UseLinkReturn,
} from '../types/modern/components'
export type {
  ErrorTypes,
  NavigationGuardNextCallback,
  NavigationGuardReturn,
  NavigationGuardWithThis,
  NavigationHookAfter,
  NavigationRedirectError,
} from '../types/modern/guards'
export type {
  LocationAsRelativeRaw,
  MatcherLocationAsPath,
  RouteLocationAsPath,
  RouteLocationAsPathGeneric,
  RouteLocationAsPathTyped,
  RouteLocationAsPathTypedList,
  RouteLocationAsRelative,
  RouteLocationAsRelativeGeneric,
  RouteLocationAsRelativeTyped,
  RouteLocationAsRelativeTypedList,
  RouteLocationAsString,
  RouteLocationAsStringTyped,
  RouteLocationAsStringTypedList,
  RouteLocationNamedRaw,
  RouteLocationOptions,
  RouteLocationPathRaw,
  RouteLocationRaw,
  RouteQueryAndHash,
} from '../types/modern/locations'
export type { RouterMatcher } from '../types/modern/matcher'
export type {
  LocationQuery,
  LocationQueryRaw,
  LocationQueryValue,
  LocationQueryValueRaw,
  ParamValue,
  ParamValueOneOrMore,
  ParamValueZeroOrMore,
  ParamValueZeroOrOne,
  RouteParamValue,
  RouteParamValueRaw,
  RouteParamsGeneric,
  RouteParamsRawGeneric,
} from '../types/modern/params'
export type {
  PathParserOptions,
  RouteComponent,
  RouteLocationMatched,
  RouteRecordMultipleViews,
  RouteRecordMultipleViewsWithChildren,
  RouteRecordNormalized,
  RouteRecordRaw,
  RouteRecordRedirect,
  RouteRecordRedirectOption,
  RouteRecordSingleView,
  RouteRecordSingleViewWithChildren,
} from '../types/modern/records'
export type {
  RouteMap,
  RouteMapGeneric,
  RouteParams,
  RouteParamsRaw,
  RouteRecordInfo,
  RouteRecordInfoGeneric,
  RouteRecordName,
  RouteRecordNameGeneric,
} from '../types/modern/route-map'
export type { Router, RouterScrollBehavior } from '../types/modern/router'
export type {
  MatcherLocation,
  RouteLocation,
  RouteLocationGeneric,
  RouteLocationNormalized,
  RouteLocationNormalizedGeneric,
  RouteLocationNormalizedLoaded,
  RouteLocationNormalizedLoadedGeneric,
  RouteLocationNormalizedLoadedTyped,
  RouteLocationNormalizedLoadedTypedList,
  RouteLocationNormalizedTyped,
  RouteLocationNormalizedTypedList,
  RouteLocationResolved,
  RouteLocationResolvedGeneric,
  RouteLocationResolvedTyped,
  RouteLocationResolvedTypedList,
  RouteLocationTyped,
  RouteLocationTypedList,
} from '../types/modern/routes'
export type {
  NavigationFailure,
  NavigationGuard,
  NavigationGuardNext,
  RouteRecord,
  RouterOptions,
} from '../types/modern/shared'
