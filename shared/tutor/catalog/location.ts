import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageRoot } from '../installation.ts';
import { readText } from '../text-file.ts';
import { UserError } from '../user-error.ts';

/** The folder in which an instructor's own course keeps the tutor's files. Its presence makes a folder a course. */
export const courseFolder = '.wcf-course';

/** What `wcf course` writes there, to say which layout the course has. */
export const courseFormat = { file: join(courseFolder, 'format.json'), version: 1 };

/** Whether `wcf course` made the folder. */
export function isOwnCourse(folder: string): boolean {
  const path = join(folder, courseFormat.file);
  if (!existsSync(path)) return false;
  if (Number(/"version":\s*(\d+)/.exec(readText(path))?.[1]) > courseFormat.version) {
    throw new UserError(
      `The course in ${folder} was made by a newer wcf-workshop.`,
      'Nothing was changed. Update the package.',
    );
  }
  return true;
}

/** The nearest folder at or above this one that is an instructor's own course. */
export function courseAround(folder: string): string | undefined {
  if (isOwnCourse(folder)) return folder;
  return dirname(folder) === folder ? undefined : courseAround(dirname(folder));
}

/** The course to use: the one that `WCF_COURSE` names, else an instructor's own around `cwd`, else this package's. */
export function locateCourse(cwd: string = process.cwd()): string {
  return process.env.WCF_COURSE || (courseAround(cwd) ?? packageRoot);
}
