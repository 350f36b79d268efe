/** What each card that was sold still holds, in cents. */
export const balances = new Map([
  ['GC-100', 5000],
  ['GC-200', 1250],
]);
