import { distance } from 'fastest-levenshtein';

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

/** The candidate that `name` is most likely a slip for, if one is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase().slice(0, 200);
  const [best] = [...candidates]
    .map((candidate) => ({ candidate, slips: distance(typed, candidate.toLowerCase().slice(0, 200)) }))
    .sort((a, b) => a.slips - b.slips);
  return best && best.slips <= Math.max(2, typed.length / 3) ? best.candidate : undefined;
}

/** A sentence that suggests the nearest candidate, else lists a few, else gives the fallback. */
export function suggest(name: string, candidates: Iterable<string>, fallback: string): string {
  const choices = [...candidates].filter(Boolean);
  const guess = nearest(name, choices);
  if (guess) return `Did you mean '${guess}'?`;
  return choices.length > 0 && choices.length <= 8 ? `Choose from ${choices.join(', ')}.` : fallback;
}
