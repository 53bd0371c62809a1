/** Messages about the making of a router. */
export const setup = {
  BAD_ARGUMENT: (callee: string, expected: string) =>
    `${callee} cannot use what it was given. Pass ${expected}.`,
  NO_HISTORY: (callee: string) =>
    `${callee}() needs a history. Pass { history: createWebHistory() }.`,
  HISTORY_NOT_CALLED: () =>
    `"history" is a function, not a history. Call it: { history: createWebHistory() }.`,
  MISSING_TOOLS: (entry: string, command: string) =>
    `${entry} needs vue-router 5's build plugin, which is not installed. Run: ${command}`,
  BAD_MODE: (mode: string) => `there is no mode "${mode}". Use "hash", "history" or "abstract".`,
}
