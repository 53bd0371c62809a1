/** A record's key for its route as that was declared. A symbol stays out of JSON and `for...in`. */
export const CONFIG = /* @__PURE__ */ Symbol()
