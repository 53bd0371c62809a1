/** What Switchyard did and vue-router would not have, for each difference that `strictCompat` ends. */
const results = {
  viewRef: 'a "ref" on <router-view> gives the page, where vue-router gives the view',
  keptPart: 'a location with only a query or only a hash kept the other, which vue-router drops',
  replacedName: 'addRoute removed the route that had this name, where vue-router keeps both',
  addedInNavigation:
    'a navigation went on after routes were added, where vue-router cancels it and matches the current URL again',
  lateRedirect: 'the redirect of an overtaken navigation was dropped, where vue-router follows it',
  replaceSpelling: 'replace kept the spelling of a query or a hash, which vue-router encodes anew',
  refusedStart: 'the URL stayed after the first navigation was refused, where vue-router shows "/"',
}

export type Difference = keyof typeof results

/** The message about deliberate differences from vue-router. */
export const differences = {
  STRICT_COMPAT: (difference: Difference, where: string) =>
    `${results[difference]} (${where}). Set the router option strictCompat to true for vue-router's result, or to false to keep this one with no warning.`,
}
