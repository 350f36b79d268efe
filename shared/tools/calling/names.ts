import { nearest } from '../../runtime/suggestions.ts';

const MOST_LISTED = 12;

/** What to say after a name that is not among the candidates: the nearest one, and what there is. */
export function alternatives(name: string, candidates: readonly string[]): string {
  if (candidates.length === 0) return 'There are none.';
  const guess = nearest(name, candidates);
  const listed = candidates.slice(0, MOST_LISTED).join(', ') + (candidates.length > MOST_LISTED ? ', …' : '');
  return `${guess ? `Did you mean ${guess}? ` : ''}The choices are: ${listed}.`;
}
