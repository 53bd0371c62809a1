/**
 * What the router provides to components. Tests and frameworks may provide their own instead. The
 * symbols are registered, so that an ESM and a CommonJS copy of the package agree.
 */

export const routerKey = /* @__PURE__ */ Symbol.for('switchyard.router')
export const routeLocationKey = /* @__PURE__ */ Symbol.for('switchyard.route')
export const routerViewLocationKey = /* @__PURE__ */ Symbol.for('switchyard.location')
export const viewDepthKey = /* @__PURE__ */ Symbol.for('switchyard.depth')
export const matchedRouteKey = /* @__PURE__ */ Symbol.for('switchyard.record')

/** Our own views on Vue 3 provide their record here too, where no other outlet does. */
export const ownRecordKey = /* @__PURE__ */ Symbol.for('switchyard.own-record')
