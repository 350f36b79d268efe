/** A .NET type's name without its namespace, outer class or assembly. */
export function shortName(name: string): string {
  return name
    .replace(/,.*/s, '')
    .replace(/^.*[.+]/s, '')
    .trim();
}

/** What a file can refer to: a service class or a contract. */
export interface Named {
  readonly name: string;
  readonly configurationName: string;
}

/**
 * The items whose name in a file matches their target: by its `configurationName`, or, if none does, by its own name
 * after the last dot.
 */
export function matching<T>(items: readonly T[], pair: (item: T) => [written: string, target: Named]): T[] {
  const by = (test: (written: string, target: Named) => boolean): T[] => items.filter((item) => test(...pair(item)));
  const exact = by((written, target) => written === target.configurationName);
  return exact.length > 0 ? exact : by((written, target) => shortName(written) === target.name);
}
