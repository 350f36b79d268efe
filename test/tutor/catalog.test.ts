import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as catalog from '../../shared/tutor/catalog/index.ts';
import { decodeText } from '../../shared/tutor/text-file.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { fixture, fixtureCourse } from './fixture.ts';

const { loadCourse, resolveName } = catalog;
const course = loadCourse(fixtureCourse);
const hello = resolveName(course, 'say-hello', 'exercise');

test('the folders give chapters, samples, and exercises in their stated order', () => {
  expect(course.chapters.map(({ id, number, title }) => [id, number, title])).toEqual([
    ['greetings', 1, 'Greetings'],
    ['farewells', 2, 'Farewells'],
  ]);
  expect(course.exercises.map(({ id }) => id)).toEqual(['say-hello', 'say-ahoy', 'say-goodbye']);
  expect(course.samples.map(({ id }) => id)).toEqual(['echo']);
  expect(hello).toMatchObject({ title: 'Say Hello', kind: 'build', points: 2, edit: ['words.ts'] });
});

test("an exercise's files are told apart", () => {
  expect(catalog.starterFiles(hello)).toEqual(['names.ts', 'words.ts']);
  expect(catalog.givenFiles(hello)).toEqual(['names.ts']);
  expect(catalog.solutionFiles(hello)).toEqual(['words.ts']);
  expect(catalog.readHints(hello).map(({ title }) => title)).toEqual(['A nudge', 'The concept', 'Nearly the answer']);
  expect(catalog.readMistakes(hello)).toMatchObject([{ edits: [{ file: 'words.ts', replace: 'Ada' }] }]);
});

test('a student package has no solutions', () => {
  const { course, hello } = fixture();
  rmSync(join(course.root, 'solutions'), { recursive: true });
  expect([catalog.hasSolution(hello), catalog.solutionFiles(hello), catalog.readMistakes(hello)]).toEqual([
    false,
    [],
    [],
  ]);
});

describe('names', () => {
  test.each(['farewells', '02-farewells', '2', '02', 'Farewells', 'chapters/02-farewells/'])(
    '%s is a chapter',
    (name) => {
      expect(resolveName(course, name, 'exercise', 'chapter').id).toBe('farewells');
    },
  );

  test.each([
    ['say-helo', 'Did you mean say-hello?'],
    ['goodbye', 'Did you mean say-goodbye?'],
    ['greetings', 'Try say-hello, say-ahoy.'],
    ['__proto__', /^`wcf list`/],
  ])('%s gets advice', (name, advice) => {
    const nextStep = expect.stringMatching(advice);
    expect(() => resolveName(course, name, 'exercise')).toThrow(expect.objectContaining({ exitStatus: 2, nextStep }));
  });

  test('a selection keeps the order of the course, and repeats nothing', () => {
    expect(catalog.selectExercises(course, ['2', 'say-ahoy', '1'])).toEqual(course.exercises);
  });
});

describe('a malformed course is refused with the file and the cause', () => {
  test.each([
    ['kind: build', 'kind: guess', /README\.md: "kind" must be one of/],
    ['points: 2', 'points: many', /"points" must be a number/],
    ['edit: words.ts', '', /"edit" must list/],
    ['# Say Hello', '', /no "# Title"/],
  ])('%s', (find, replace, message) => {
    const { course, hello } = fixture();
    const readme = join(hello.dir, 'README.md');
    writeFileSync(readme, readFileSync(readme, 'utf8').replace(find, replace));
    expect(() => loadCourse(course.root).exercises).toThrow(message);
  });

  test.each([
    ['- question: [', /quiz\.yaml: /],
    ['- question: Why?\n  options:\n    - text: So\n      why: No', /exactly one option/],
    ['- question: Why?\n  options:\n    - text: So', /entry 1 of "options" in entry 1 .* needs "why"/],
  ])('quiz %#', (yaml, message) => {
    const { chapter } = fixture().hello;
    writeFileSync(join(chapter.dir, 'quiz.yaml'), yaml);
    expect(() => catalog.readQuiz(chapter)).toThrow(message);
  });

  test('no chapters', () => expect(() => loadCourse(scratchFolder())).toThrow(/no chapters/));
});

const saved = '# café “x”\r\nb\r\n';
test.each([
  ['UTF-8', Buffer.from(saved)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${saved}`)],
  ['UTF-16', Buffer.from(`\ufeff${saved}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${saved}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(saved, 'utf16le')],
  ['Windows-1252', Buffer.from('# caf\xe9 \x93x\x94\r\nb\r\n', 'latin1')],
])('%s reads as the clean text', (_, bytes) => expect(decodeText(bytes)).toBe('# café “x”\nb\n'));

test('a stray byte spoils only itself', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Sösö '), Buffer.from([0xeb, 0x20])]))).toBe('Sösö \ufffd ');
});
