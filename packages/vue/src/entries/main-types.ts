/** The types that only the main entry has: those of vue-router 4 and 5, and those both APIs share. */
export type { HistoryState, RouterHistory } from '@switchyard/core/history/types'
export type {
  RouterLinkProps,
  RouterLinkSlotScope,
  RouterViewProps,
  UseLinkOptions,
  UseLinkReturn,
} from '../modern/types/components'
export type {
  ErrorTypes,
  NavigationGuardNextCallback,
  NavigationGuardReturn,
  NavigationGuardWithThis,
  NavigationHookAfter,
  NavigationRedirectError,
} from '../modern/types/guards'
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
} from '../modern/types/locations'
export type { RouterMatcher } from '../modern/types/matcher'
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
} from '../modern/types/params'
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
} from '../modern/types/records'
export type {
  RouteMap,
  RouteMapGeneric,
  RouteParams,
  RouteParamsRaw,
  RouteRecordInfo,
  RouteRecordInfoGeneric,
  RouteRecordName,
  RouteRecordNameGeneric,
} from '../modern/types/route-map'
export type { Router, RouterScrollBehavior } from '../modern/types/router'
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
} from '../modern/types/routes'
export type {
  NavigationFailure,
  NavigationGuard,
  NavigationGuardNext,
  RouteRecord,
  RouterOptions,
} from '../modern/types/shared'
