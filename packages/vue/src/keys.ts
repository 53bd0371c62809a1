/** What a Vue 3 app provides. The symbols are registered so that two copies of the package agree. */

export const routerKey: unique symbol = /* @__PURE__ */ Symbol.for('switchyard.router')
