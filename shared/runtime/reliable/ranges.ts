/** The message numbers from `lower` to `upper`, both included. */
export type Range = readonly [lower: number, upper: number];

export function covers(ranges: readonly Range[], number: number): boolean {
  return ranges.some(([lower, upper]) => lower <= number && number <= upper);
}

/** Adds a number to sorted ranges, joining those that then touch. */
export function including(ranges: readonly Range[], number: number): Range[] {
  const before = ranges.filter(([, upper]) => upper < number - 1);
  const after = ranges.filter(([lower]) => lower > number + 1);
  const touching = ranges.slice(before.length, ranges.length - after.length).flat();
  return [...before, [Math.min(number, ...touching), Math.max(number, ...touching)], ...after];
}
