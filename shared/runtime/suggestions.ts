// What to say about a name that is not known.
import { distance } from 'fastest-levenshtein';

/** No name is longer, and comparing long texts is slow. */
const LONGEST = 200;

/** The candidates, nearest to `name` first. `slips` counts the letters to change, whatever their case. */
export function byNearness(name: string, candidates: Iterable<string>): { candidate: string; slips: number }[] {
  const plain = (text: string): string => text.slice(0, LONGEST).toLowerCase();
  return [...candidates]
    .map((candidate) => ({ candidate, slips: distance(plain(name), plain(candidate)) }))
    .sort((a, b) => a.slips - b.slips);
}

/** The candidate that `name` is most likely a slip for, if one is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const [best] = byNearness(name, candidates);
  return best && best.slips <= Math.max(2, Math.min(name.length, LONGEST) / 3) ? best.candidate : undefined;
}

/** A sentence that suggests the nearest candidate, else lists a few, else gives the fallback. */
export function suggest(name: string, candidates: Iterable<string>, fallback: string): string {
  const choices = [...candidates].filter(Boolean);
  const guess = nearest(name, choices);
  if (guess) return `Did you mean '${guess}'?`;
  return choices.length > 0 && choices.length <= 8 ? `Choose from ${choices.join(', ')}.` : fallback;
}
