/** The types of a page file, read from what vue-router 5's build plugin generates. */
import type { RouteParamsGeneric } from './modern/params'
import type { RouteRecordSingleViewWithChildren } from './modern/records'
import type { RouteMap } from './modern/route-map'
import type {
  RouteLocationNormalizedLoaded,
  RouteLocationNormalizedLoadedGeneric,
} from './modern/routes'
import type { TypesConfig } from './typed-routes/register'

/* eslint-disable @typescript-eslint/no-explicit-any -- with no Volar plugin, any props will do */

/** The routes that show a file: its own and those below. `never` for a file that is not known. */
type NamesOf<File> = TypesConfig extends { _RouteFileInfoMap: infer Files }
  ? Files[File & keyof Files] extends { routes: infer Names }
    ? Extract<Names, keyof RouteMap>
    : never
  : never

type RouteOf<File> = [NamesOf<File>] extends [never]
  ? RouteLocationNormalizedLoadedGeneric
  : RouteLocationNormalizedLoaded<NamesOf<File>>

/** The params that `props: true` gives to the page in a file. */
export type PageParams<File extends string> = [NamesOf<File>] extends [never]
  ? RouteParamsGeneric
  : RouteMap[NamesOf<File>]['params']

type PropsOf<Component> = Component extends new (...args: any) => { $props: infer Props }
  ? Props
  : Record<string, any>

/** `true` is an error if the params do not fit the props. */
type ParamsAsProps<Params, Props> = string extends keyof Params
  ? true
  : [Params] extends [Props]
    ? true
    : never

type FromFile = 'children' | 'component' | 'components' | 'name' | 'props'

/** What `definePage` takes. The Volar plugin `sfc-typed-router` fills in the type parameters. */
export interface DefinePage<File extends string = string, Component = unknown> extends Partial<
  Omit<RouteRecordSingleViewWithChildren, FromFile>
> {
  /** In place of the name made from the file's. With `false`, the route has none. */
  name?: string | false
  /** `true` passes the params as props. */
  props?:
    | false
    | ParamsAsProps<PageParams<File>, PropsOf<Component>>
    | PropsOf<Component>
    | ((to: RouteOf<File>) => PropsOf<Component>)
}
