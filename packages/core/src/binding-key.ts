/**
 * Where a Vue router keeps its parts, its core among them. The symbol is registered, so that
 * an ESM and a CommonJS copy of the package understand each other.
 */
export const BINDING = /* @__PURE__ */ Symbol.for('switchyard.binding')
