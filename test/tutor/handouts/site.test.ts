import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { getReady } from '../../../scripts/ready.js';
import {
  type Course,
  loadCourse,
  readHints,
  readMistakes,
  readQuiz,
  readWhy,
} from '../../../shared/tutor/catalog/index.ts';
import { listFiles, listFolders } from '../../../shared/tutor/folders.ts';
import { buildSite, writeSite } from '../../../shared/tutor/handouts/index.ts';
import { packageRoot } from '../../../shared/tutor/installation.ts';
import { fixture } from '../fixture.ts';

await getReady();

const siteOf = (course: Course, isInstructors = false, chapters = course.chapters) =>
  buildSite({ course, chapters, isInstructors });

const letters = (text: string) => text.replace(/&#?\w+;|[^a-z]/gi, '');
const textOf = (site: ReturnType<typeof siteOf>) => letters([...site.values()].join('').replace(/<[^>]*>/g, ''));

/** The student's page of the fixture's first lesson, with some Markdown added to it. */
function lessonWith(markdown: string, { course } = fixture()) {
  const [{ dir, folderName }] = course.chapters;
  appendFileSync(join(dir, 'README.md'), `\n${markdown}\n`);
  const site = siteOf(loadCourse(course.root));
  return { site, page: String(site.get(`${folderName}/index.html`)) };
}

test("the course's answers, reasons, mistakes, hints and notes are in the instructor's edition alone", () => {
  const course = loadCourse(packageRoot);
  const chapters = course.chapters.slice(0, 1);
  const [students, instructors] = [siteOf(course, false, chapters), siteOf(course, true, chapters)];
  const secrets = [
    ...readQuiz(chapters[0]).flatMap(({ options }) => options.map(({ why }) => why)),
    ...chapters[0].exercises.flatMap((exercise) => [
      readWhy(exercise) ?? '',
      readHints(exercise)[0].text,
      ...readMistakes(exercise).map(({ name }) => name),
    ]),
    'Misconceptions',
    'A twelve-week plan',
  ].filter((text) => !/[<&]|```|\]\(/.test(text));
  const [hidden, shown] = [textOf(students), textOf(instructors)];
  expect(secrets.length).toBeGreaterThan(30);
  expect(secrets.filter((text) => !shown.includes(letters(text)))).toEqual([]);
  expect(secrets.filter((text) => hidden.includes(letters(text)))).toEqual([]);
  expect([...students.keys()].filter((path) => /solutions|teaching/.test(path))).toEqual([]);
});

test("a student's edition does not depend on the solutions or on which option is right", () => {
  const { course, hello } = fixture();
  const before = siteOf(course);
  const quiz = join(course.chapters[0].dir, 'quiz.yaml');
  const questions = readQuiz(course.chapters[0]).map(({ question, options }) => ({
    question,
    options: options.map(({ text }, index) => ({
      text,
      why: 'Another reason',
      correct: options.at(index - 1)?.correct,
    })),
  }));
  writeFileSync(quiz, JSON.stringify(questions));
  appendFileSync(join(hello.solutionDir, 'words.ts'), '// changed');
  expect(siteOf(loadCourse(course.root))).toEqual(before);
});

test('no link draws in a solution, an answer or a file from outside the course', () => {
  const made = fixture();
  const [{ dir, folderName }] = made.course.chapters;
  writeFileSync(join(dir, 'teaching.md'), '# SECRET');
  writeFileSync(join(made.folder, 'private.txt'), 'SECRET');
  appendFileSync(join(made.hello.solutionDir, 'words.ts'), '// SECRET');
  const targets = [
    `../../solutions/${folderName}/say-hello/words.ts`,
    'teaching.md',
    '../../../private.txt',
    'gone.md',
  ];
  const { site, page } = lessonWith(targets.map((target) => `[these words](${target})`).join(' '), made);
  expect(page).toContain(targets.map(() => 'these words').join(' '));
  expect(textOf(site)).not.toContain('SECRET');
});

test("a link into the runtime gets a page, from a course outside the package too, and so do that file's imports", () => {
  const { site, page } = lessonWith('[the channel](../../shared/runtime/client/create-channel.ts#L3)');
  expect(page).toContain('<a href="../reference/shared/runtime/client/create-channel.ts.html">the channel</a>');
  expect(site.has('reference/shared/runtime/client/service-channel.ts.html')).toBe(true);
});

test('course text stays text, and nothing is loaded from elsewhere', () => {
  const { page } = lessonWith(
    [
      '## <script>a</script> "heading"',
      '<script>b</script>',
      'A List<Person> in <kbd><img src=x onerror=c></kbd>, [link](javascript:d) and ![far](https://example.invalid/e.png)',
      '```diagram\n</text><script>f</script> ──▶\n```',
      '```constructor from="><script>g</script>\n</code><script>h</script>\n```',
    ].join('\n\n'),
  );
  expect(page).not.toMatch(/<script|<img|<Person|javascript:/);
  expect(page).toContain('List&lt;Person&gt;');
  expect(page).toContain('<a href="https://example.invalid/e.png">far</a>');
});

test('a lesson saved as UTF-16 with CRLF gives the same site', () => {
  const { course } = fixture();
  const before = siteOf(course);
  const [{ dir, lesson }] = course.chapters;
  writeFileSync(join(dir, 'README.md'), `\ufeff${lesson.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(siteOf(loadCourse(course.root))).toEqual(before);
});

test("a student's edition over an instructor's leaves nothing of it, and all of the user's own files", () => {
  const { course, folder } = fixture();
  const [used, fresh] = [join(folder, 'used'), join(folder, 'fresh')];
  const [{ folderName }] = course.chapters;
  writeSite(siteOf(course, true), used);
  expect(listFolders(join(used, folderName))).toContain('solutions');
  writeFileSync(join(used, folderName, 'mine.txt'), 'mine');
  for (const out of [used, fresh]) writeSite(siteOf(course, false, course.chapters.slice(0, 1)), out);

  const contents = (out: string) =>
    Object.fromEntries(
      ['.wcf-handouts.json', ...listFiles(out)].map((file) => [file, readFileSync(join(out, file), 'utf8')]),
    );
  expect(contents(used)).toEqual({ ...contents(fresh), [`${folderName}/mine.txt`]: 'mine' });
  expect(listFolders(join(used, folderName))).toEqual(['tasks']);
});

test.each([
  ['index.html', 'my own page', 'would be replaced'],
  ['.wcf-handouts.json', '{"version":2,"files":[]}', 'newer version'],
  ['.wcf-handouts.json', '{"version":1,"files":["../course"]}', 'damaged'],
  ['.wcf-handouts.json', '{"vers', 'damaged'],
])('a folder whose %s holds %s is refused unharmed', (file, text, reason) => {
  const { course, folder } = fixture();
  const out = join(folder, 'site');
  mkdirSync(out);
  writeFileSync(join(out, file), text);
  expect(() => writeSite(siteOf(course), out)).toThrow(reason);
  expect([readFileSync(join(out, file), 'utf8'), existsSync(join(out, 'assets'))]).toEqual([text, false]);
});
