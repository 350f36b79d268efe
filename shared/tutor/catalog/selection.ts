import type { Chapter, Course, Sample } from './model.ts';
import { resolveName } from './names.ts';

/** The named chapters in the order of the course, or all of them when none is named. A name may be a list: `1,3,5-8`. */
export function selectChapters(course: Course, names: readonly string[] = []): readonly Chapter[] {
  const chosen = names
    .flatMap((list) => list.split(','))
    .flatMap((name) => {
      const ends = (/^\s*\d+-\d+\s*$/.test(name) ? name.split('-') : [name]).map(
        (end) => resolveName(course, end, 'chapter').number,
      );
      if (ends.length === 1) return [resolveName(course, name, 'chapter')];
      return course.chapters.filter(({ number }) => number >= Math.min(...ends) && number <= Math.max(...ends));
    });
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
