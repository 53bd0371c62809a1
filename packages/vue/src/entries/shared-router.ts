/** The main entry's type for a router of either API. It names the classic class, so `types/` cannot hold it. */
import type { ClassicRouter } from '../classic/router'
import type * as Classic from '../types/classic'
import type { RouteRecordNormalized } from '../types/modern/records'
import type { AnyName } from '../types/modern/route-map'
import type { Router } from '../types/modern/router'
import type { RouteLocationNormalizedLoaded, RouteLocationResolved } from '../types/modern/routes'
import type {
  ComponentGuard,
  EitherLocation,
  EitherRoute,
  NavigationFailure,
} from '../types/modern/shared'
import type { RouteDeclaration } from '../types/typed-routes/define-routes'
import type { Checked, Written } from '../types/typed-routes/paths'
import type { ByApi } from '../types/typed-routes/register'

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` stands where the APIs disagree */

/** The type of `this.$router`. */
export type SharedRouter = ByApi<ClassicRouter, Router, EitherMethods & ClassicRouter & Router>

/** These come first among the overloads, so callbacks and results fit either API. */
interface EitherMethods {
  push<To extends Written>(to: Checked<To, EitherLocation>): Promise<any>
  replace<To extends Written>(to: Checked<To, EitherLocation>): Promise<any>
  resolve<To extends Written>(
    to: Checked<To, EitherLocation>,
    current?: Classic.Route | RouteLocationNormalizedLoaded,
    append?: boolean,
  ): Classic.Resolution & RouteLocationResolved
  beforeEach(guard: ComponentGuard): () => void
  beforeResolve(guard: ComponentGuard): () => void
  afterEach(
    hook: (to: EitherRoute, from: EitherRoute, failure?: NavigationFailure | void) => unknown,
  ): () => void
  onError(listener: (error: any, to: EitherRoute, from: EitherRoute) => unknown): () => void
  addRoute(route: RouteDeclaration<EitherRoute>): () => void
  addRoute(parentName: AnyName, route: RouteDeclaration<EitherRoute>): () => void
  getRoutes(): (RouteRecordNormalized & Classic.RouteRecord)[]
}
