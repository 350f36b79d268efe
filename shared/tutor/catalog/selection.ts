import type { Chapter, Course, Exercise, Sample } from './model.ts';
import { resolveName } from './names.ts';

/** The first exercise that fits. The chapters after it are not read from disk. */
export function findExercise({ chapters }: Course, fits: (exercise: Exercise) => boolean): Exercise | undefined {
  return chapters.find(({ exercises }) => exercises.some(fits))?.exercises.find(fits);
}

/** The chapter of a name, or those of a range such as `5-8`. */
function chaptersNamed(course: Course, name: string): Chapter[] {
  if (!/^\s*\d+-\d+\s*$/.test(name)) return [resolveName(course, name, 'chapter')];
  const ends = name.split('-').map((end) => resolveName(course, end, 'chapter').number);
  return course.chapters.filter(({ number }) => number >= Math.min(...ends) && number <= Math.max(...ends));
}

/** The named chapters in the order of the course, or all of them when none is named. A name may be a list: `1,3,5-8`. */
export function selectChapters(course: Course, names: readonly string[] = []): readonly Chapter[] {
  const chosen = names.flatMap((list) => list.split(',')).flatMap((name) => chaptersNamed(course, name));
  return course.chapters.filter((chapter) => names.length === 0 || chosen.includes(chapter));
}

/** Whether a lesson has its reader run the sample with this id, or quotes it. */
export function usesSample({ lesson }: Chapter, id: string): boolean {
  return [...lesson.matchAll(/(?:wcf [a-z-]+ |run="?|\/\d+-[\w-]+\/)([\w-]+)/g)].some(([, name]) => name === id);
}

/** The chapters' own samples, and those of other chapters that their lessons use. */
export function samplesFor(course: Course, chapters: readonly Chapter[]): Sample[] {
  return course.samples.filter(({ chapter, id }) => chapters.some((each) => each === chapter || usesSample(each, id)));
}

/** What a lesson offers to run: its chapter's samples, or those that it borrows if it has none. */
export function samplesToRun(course: Course, chapter: Chapter): readonly Sample[] {
  return chapter.samples.length > 0 ? chapter.samples : samplesFor(course, [chapter]);
}
