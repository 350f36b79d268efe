import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin } from '../../tools/paths.ts';
import type { Chapter, Course } from '../catalog/index.ts';
import { packageRoot } from '../installation.ts';
import { readText } from '../text-file.ts';
import { contentsOf, filesIn } from './contents.ts';
import { template } from './new-exercise.ts';
import { tarball } from './tar.ts';

/** The package comes built, so it needs no tools of its own and runs no script when it is installed. */
function manifest(): Buffer {
  const { devDependencies, scripts, ...fields } = JSON.parse(readText(join(packageRoot, 'package.json')));
  const student = { ...fields, private: true, scripts: { start: scripts.start, check: scripts.check } };
  return Buffer.from(`${JSON.stringify(student, null, 2)}\n`);
}

function readme(chapters: readonly Chapter[]): Buffer {
  return Buffer.from(`# WCF workshop

A course in service programming the WCF way, in TypeScript. It needs Node 20.19, or 22.12 or later.
Install the file that you were given, make a folder for your work, and start:

\`\`\`sh
npm install --global ./THE-FILE.tgz
wcf init my-work
cd my-work
npm start
\`\`\`

Hand in the whole of that folder. This edition has no solutions; \`wcf hint\` helps when you are stuck.
[The command line](docs/command-line.md) lists the other commands.

${chapters.map(({ number, title, folderName }) => `- [${number}. ${title}](chapters/${folderName}/README.md)`).join('\n')}
`);
}

/** The tutor, the runtime with its source, and the manual without the instructor's guide. */
function programFiles(): string[] {
  const folders = ['bin', 'dist', 'shared', 'docs'].map((folder) => join(packageRoot, folder));
  return [...filesIn(packageRoot, folders), 'LICENSE', 'tsconfig.json'].filter(
    (file) =>
      file !== 'docs/teaching.md' &&
      !isWithin(template, join(packageRoot, file)) &&
      existsSync(join(packageRoot, file)),
  );
}

/** A tarball that `npm install` takes: this package with the chosen chapters, without solutions or teaching notes. */
export function buildStudentPackage(course: Course, chapters: readonly Chapter[]): Buffer {
  const files = new Map([
    ['package/package.json', manifest()],
    ['package/README.md', readme(chapters)],
  ]);
  for (const file of programFiles()) files.set(`package/${file}`, readFileSync(join(packageRoot, file)));
  for (const file of contentsOf(course, chapters).forStudents) {
    files.set(`package/${file}`, readFileSync(join(course.root, file)));
  }
  return tarball(files);
}
