import { byNearness } from '../../runtime/suggestions.ts';
import { UserError } from '../user-error.ts';
import type { Chapter, Course, Exercise, Sample } from './model.ts';

type Item = Chapter | Exercise | Sample;
type ItemType = Item['type'];

const withArticle = { chapter: 'a chapter', exercise: 'an exercise', sample: 'a sample' };

/** Whether a name may be an exercise's id. */
export function isSlug(name: string): boolean {
  return /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/.test(name);
}

/** The candidate that `name` is most likely a slip for, or a part of; undefined when none is close. */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  const typed = name.toLowerCase().slice(0, 100);
  const ranked = byNearness(typed, candidates);
  const match =
    ranked.find(({ slips }) => slips <= 2 && slips < typed.length) ??
    ranked.find(({ candidate }) => typed.length > 2 && candidate.toLowerCase().includes(typed)) ??
    ranked.find(({ slips }) => slips <= typed.length / 2);
  return match?.candidate;
}

function isNamed(item: Item, name: string): boolean {
  if (item.id.toLowerCase() === name) return true;
  return item.type === 'chapter' && (item.folderName === name || (/^\d+$/.test(name) && Number(name) === item.number));
}

function itemsOf(course: Course, types: readonly ItemType[]): Item[] {
  return types.flatMap((type): readonly Item[] => course[`${type}s`]);
}

function unknownName(course: Course, name: string, types: readonly ItemType[]): UserError {
  const other = itemsOf(course, ['chapter', 'exercise', 'sample']).find((item) => isNamed(item, name));
  if (other) {
    const wanted = types.map((type) => withArticle[type]).join(' or ');
    const related = itemsOf(course, types).filter((item) =>
      other.type === 'chapter' ? 'chapter' in item && item.chapter === other : item === other.chapter,
    );
    const advice =
      related.length > 0 ? `Try ${related.map(({ id }) => id).join(', ')}.` : '`wcf list` shows the names.';
    return new UserError(`"${name}" is ${withArticle[other.type]}, and ${wanted} is needed here.`, advice);
  }
  const names = itemsOf(course, types).map((item) =>
    'number' in item && /^\d/.test(name) ? item.folderName : item.id,
  );
  const nearest = nearestName(name, names);
  return new UserError(
    `There is no ${types.join(' or ')} called "${name}".`,
    `${nearest ? `Did you mean ${nearest}? ` : ''}\`wcf list\` shows every name.`,
  );
}

/**
 * Finds what a user named, among the given types of item. A chapter answers to `data-contracts`, `03-data-contracts`,
 * `3` and `03`; a path counts as its last part, so a shell's completion works.
 * @throws UserError that suggests the nearest name.
 */
export function resolveName<T extends ItemType>(
  course: Course,
  typed: string,
  ...types: [T, ...T[]]
): Extract<Item, { type: T }> {
  const name = (typed.split(/[\\/]/).findLast(Boolean) ?? typed).trim().toLowerCase();
  const found = itemsOf(course, types).find((item) => isNamed(item, name));
  if (!found) throw unknownName(course, name, types);
  return found as Extract<Item, { type: T }>;
}

/** The exercises that a list of chapter and exercise names stands for, once each, in the order of the course. */
export function selectExercises(course: Course, names: readonly string[]): Exercise[] {
  const chosen = new Set(names.map((name) => resolveName(course, name, 'exercise', 'chapter')));
  return course.exercises.filter((exercise) => chosen.has(exercise) || chosen.has(exercise.chapter));
}
