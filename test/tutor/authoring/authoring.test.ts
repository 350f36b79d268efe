import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { getReady } from '../../../scripts/ready.js';
import { addExercise, buildStudentPackage, copyCourse } from '../../../shared/tutor/authoring/index.ts';
import {
  courseAround,
  courseFormat,
  loadCourse,
  resolveName,
  selectChapters,
} from '../../../shared/tutor/catalog/index.ts';
import { listFiles } from '../../../shared/tutor/folders.ts';
import { packageRoot } from '../../../shared/tutor/installation.ts';
import { verify } from '../../../shared/tutor/verify/index.ts';
import { fixture } from '../fixture.ts';

await getReady();

test('chapters are chosen by name, number, list and range, in the order of the course', () => {
  const course = loadCourse(packageRoot);
  const numbers = (...names: string[]) => selectChapters(course, names).map(({ number }) => number);
  expect(numbers('faults', '01-first-service,1')).toEqual([1, 4]);
  expect(numbers('2-4')).toEqual([2, 3, 4]);
  expect(numbers()).toHaveLength(course.chapters.length);
  expect(() => numbers('falts')).toThrow('no chapter called "falts"');
  expect(() => numbers('1-99')).toThrow('no chapter called "99"');
});

test('a new exercise comes last in its chapter, and passes verify as it is', async () => {
  const { course } = fixture();
  addExercise(course, course.chapters[0], 'parcel-weights');
  const after = loadCourse(course.root);
  const exercise = resolveName(after, 'parcel-weights', 'exercise');
  expect([after.chapters[0].exercises.at(-1), exercise.title]).toEqual([exercise, 'Parcel weights']);
  const proofs = [];
  for await (const proof of verify(after, [exercise])) proofs.push(proof);
  expect(proofs).toEqual([{ type: 'exercise', id: 'parcel-weights', findings: [] }]);
});

test.each([
  ['say-hello', 'already has the exercise'],
  ['../outside', 'cannot be'],
  ['My Exercise', 'cannot be'],
])('%s is refused as the id of a new exercise', (id, reason) => {
  const { course } = fixture();
  const before = listFiles(course.root);
  expect(() => addExercise(course, course.chapters[0], id)).toThrow(reason);
  expect(listFiles(course.root)).toEqual(before);
});

test("a course of one's own takes the samples that it borrows, and gains chapters without losing edits", () => {
  const { course: stock, folder } = fixture();
  const [lender, borrower] = stock.chapters;
  const [sample] = lender.samples;
  appendFileSync(join(borrower.dir, 'README.md'), `\nTry \`wcf run ${sample.id}\`.\n`);
  const [from, root] = [loadCourse(stock.root), join(folder, 'mine')];
  copyCourse(from, [from.chapters[1]], root);
  const own = loadCourse(courseAround(join(root, 'exercises')));
  expect(own.chapters.map(({ id }) => id)).toEqual([borrower.id]);
  expect(resolveName(own, sample.id, 'sample').chapter.id).toBe(borrower.id);

  const lesson = join(own.chapters[0].dir, 'README.md');
  appendFileSync(lesson, 'My edit.');
  expect(copyCourse(from, from.chapters, root).map(({ id }) => id)).toEqual([lender.id]);
  expect(readFileSync(lesson, 'utf8')).toContain('My edit.');
  expect(loadCourse(root).samples.map(({ id }) => id)).toEqual(from.samples.map(({ id }) => id));
});

test("a folder of other files, and a newer version's course, are refused", () => {
  const { course, folder } = fixture();
  expect(() => copyCourse(course, course.chapters, folder)).toThrow('holds other files');
  const root = join(folder, 'mine');
  copyCourse(course, [], root);
  writeFileSync(join(root, courseFormat.file), '{ "version": 2 }');
  expect(() => copyCourse(course, course.chapters, root)).toThrow('newer');
  expect(listFiles(join(root, 'chapters'))).toEqual([]);
});

test('a student package has the chosen chapters, long names included, and no solution or note', () => {
  const { course, hello } = fixture();
  const [chosen, other] = course.chapters;
  const deep = `${'é'.repeat(60)}/notes.txt`;
  mkdirSync(join(hello.dir, deep, '..'));
  writeFileSync(join(hello.dir, deep), 'given');
  writeFileSync(join(chosen.dir, 'teaching.md'), 'KEPT BACK');
  appendFileSync(join(hello.solutionDir, 'words.ts'), '// KEPT BACK');
  const tar = gunzipSync(buildStudentPackage(course, [chosen])).toString();
  const has = (text: string) => tar.includes(text);
  expect([`package/chapters/${chosen.folderName}/README.md\0`, `say-hello/${deep}\n`].map(has)).toEqual([true, true]);
  expect(
    ['KEPT BACK', `package/chapters/${other.folderName}`, 'package/docs/teaching.md', '](teaching.md'].filter(has),
  ).toEqual([]);
});

test('a sample brings along the samples that it imports from, even at second hand', () => {
  const { course, folder } = fixture();
  const [first, second] = course.chapters;
  const write = (path: string, text: string) => {
    mkdirSync(join(path, '..'), { recursive: true });
    writeFileSync(path, text);
  };
  write(join(second.dir, 'top/host.ts'), `import '../../${first.folderName}/middle/host.ts';`);
  write(join(first.dir, 'middle/host.ts'), `import '../../${first.folderName}/bottom/host.ts';`);
  write(join(first.dir, 'bottom/host.ts'), '');
  const from = loadCourse(course.root);
  copyCourse(from, [from.chapters[1]], join(folder, 'mine'));
  expect(listFiles(join(folder, 'mine/chapters', first.folderName))).toEqual(['bottom/host.ts', 'middle/host.ts']);
});
