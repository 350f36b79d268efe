import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listFolders } from '../folders.ts';
import { readText } from '../text-file.ts';
import { UserError } from '../user-error.ts';
import { locateCourse } from './location.ts';
import type { Chapter, Course, Exercise, Sample } from './model.ts';
import { usesSample } from './selection.ts';
import { readTask, splitTitle } from './task.ts';

function loadExercises(root: string, chapter: Chapter): Exercise[] {
  const folder = join(root, 'exercises', chapter.folderName);
  return listFolders(folder)
    .filter((id) => existsSync(join(folder, id, 'README.md')))
    .map((id): Exercise => {
      const dir = join(folder, id);
      const solutionDir = join(root, 'solutions', chapter.folderName, id);
      const checkFile = join(dir, 'check.test.ts');
      return { type: 'exercise', id, chapter, dir, checkFile, solutionDir, ...readTask(join(dir, 'README.md')) };
    })
    .sort((a, b) => a.order - b.order);
}

function samplesIn(folder: string, chapter: Chapter): Sample[] {
  return listFolders(folder)
    .map((id): Sample => ({ type: 'sample', id, chapter, dir: join(folder, id) }))
    .filter(({ dir }) => existsSync(join(dir, 'host.ts')));
}

/** A chapter that was left out of a course stays as a folder of the samples that other lessons use. They adopt those. */
function loadSamples(chapter: Chapter, leftOut: readonly string[]): Sample[] {
  const borrowed = leftOut.flatMap((folder) => samplesIn(folder, chapter)).filter(({ id }) => usesSample(chapter, id));
  return [...samplesIn(chapter.dir, chapter), ...borrowed];
}

/** Each part is read on first use, so a command pays only for the files that it needs. */
function loadChapter(root: string, folderName: string, leftOut: readonly string[]): Chapter {
  const dir = join(root, 'chapters', folderName);
  const lessonFile = join(dir, 'README.md');
  let lesson: string | undefined;
  let exercises: Exercise[] | undefined;
  let samples: Sample[] | undefined;
  const chapter: Chapter = {
    type: 'chapter',
    id: folderName.replace(/^\d+-/, ''),
    number: Number.parseInt(folderName, 10),
    folderName,
    dir,
    get title(): string {
      return splitTitle(chapter.lesson, lessonFile).title;
    },
    get lesson(): string {
      lesson ??= readText(lessonFile);
      return lesson;
    },
    get exercises(): Exercise[] {
      exercises ??= loadExercises(root, chapter);
      return exercises;
    },
    get samples(): Sample[] {
      samples ??= loadSamples(chapter, leftOut);
      return samples;
    },
  };
  return chapter;
}

/**
 * Reads the course in a folder: by default the one that `locateCourse` finds.
 * A chapter or an exercise counts once its folder has a README.md.
 */
export function loadCourse(folder: string = locateCourse()): Course {
  const root = resolve(folder);
  const numbered = listFolders(join(root, 'chapters')).filter((name) => /^\d+-./.test(name));
  const taught = numbered.filter((name) => existsSync(join(root, 'chapters', name, 'README.md')));
  const leftOut = numbered.filter((name) => !taught.includes(name)).map((name) => join(root, 'chapters', name));
  const chapters = taught.map((name) => loadChapter(root, name, leftOut)).sort((a, b) => a.number - b.number);
  if (chapters.length === 0) {
    throw new UserError(
      `There are no chapters in ${join(root, 'chapters')}.`,
      'If WCF_COURSE is set, point it at the folder that holds chapters/ and exercises/.',
    );
  }
  return {
    root,
    chapters,
    get exercises(): Exercise[] {
      return chapters.flatMap((chapter) => chapter.exercises);
    },
    get samples(): Sample[] {
      const samples = chapters.flatMap((chapter) => chapter.samples);
      return samples.filter((sample) => samples.find(({ dir }) => dir === sample.dir) === sample);
    },
  };
}
