import { join } from 'node:path';
import { nameIn } from '../../tools/paths.ts';
import { type Chapter, type Course, samplesFor, withLenders } from '../catalog/index.ts';
import { listFiles } from '../folders.ts';

/** The files of some chapters, with the samples that they borrow, as paths from the course's root. */
export interface Contents {
  readonly forStudents: readonly string[];
  /** Solutions, known mistakes and teaching notes. */
  readonly forInstructors: readonly string[];
}

/** Every file under the folders, as a path from `root` with forward slashes. */
export function filesIn(root: string, folders: readonly string[]): string[] {
  const paths = folders.flatMap((folder) => listFiles(folder).map((file) => nameIn(root, join(folder, file))));
  return [...new Set(paths)];
}

export function contentsOf(course: Course, chapters: readonly Chapter[]): Contents {
  const exercises = chapters.flatMap((chapter) => chapter.exercises);
  const dirs = [...chapters, ...exercises].map(({ dir }) => dir);
  const files = filesIn(course.root, [...dirs, ...withLenders(samplesFor(course, chapters))]);
  const notes = files.filter((file) => /^chapters\/[^/]+\/teaching\.md$/i.test(file));
  const solutionDirs = exercises.map(({ solutionDir }) => solutionDir);
  return {
    forStudents: files.filter((file) => !notes.includes(file)),
    forInstructors: [...notes, ...filesIn(course.root, solutionDirs)],
  };
}
