import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { loadCourse, solutionFiles } from '../../shared/tutor/catalog/index.ts';
import { listFiles } from '../../shared/tutor/folders.ts';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { scratchFolder } from '../scratch-folder.ts';
import { javaScript, recorder, typeScript } from './consumer.ts';
import { freshRepository, type Installation, install, node, npm, ok, snapshot, start } from './harness.ts';

const base = realpathSync.native(mkdtempSync(join(tmpdir(), 'wcf package ')));
const course = loadCourse(packageRoot);
const [first] = course.exercises;
const installed: Record<string, Installation> = {};

beforeAll(() => {
  const repository = freshRepository(join(base, 'the repository'));
  ok(npm(repository, 'pack', '--pack-destination', base));
  const tarball = readdirSync(base).find((name) => name.endsWith('.tgz')) ?? '';
  installed.tarball = install(join(base, 'from a tarball'), join(base, tarball));
  installed.git = install(join(base, 'from git'), `git+${pathToFileURL(repository)}`);
  rmSync(repository, { recursive: true });
});

afterAll(() => rmSync(base, { recursive: true, force: true }));

/** From `wcf init` to a passing check of the first exercise. Returns the workspace. */
function takeFirstExercise({ wcf, tsc }: Installation) {
  const home = scratchFolder();
  const workspace = join(home, 'my work');
  const mine = join(workspace, first.chapter.id, first.id);
  expect(ok(wcf(home, 'init', 'my work'))).toContain('npm start');
  expect(ok(start(workspace))).toContain(first.chapter.title);
  expect(JSON.parse(ok(wcf(workspace, '--json')))).toMatchObject({ step: 'lesson', chapter: first.chapter.id });
  expect(start(mine, 'check').status).toBe(1);

  for (const file of solutionFiles(first)) cpSync(join(first.solutionDir, file), join(mine, file));
  const { exercises } = JSON.parse(ok(start(mine, 'check', '--json')));
  expect(exercises).toMatchObject([{ id: first.id, status: 'passed', score: first.points }]);
  expect(ok(start(workspace, 'run', first.id, '--trace'))).toContain('Envelope');

  ok(tsc(workspace));
  appendFileSync(join(mine, first.edit[0]), "import { ServiceHost as H } from 'wcf-workshop';\nH.prototype.opne();\n");
  expect(tsc(workspace).all).toMatch(/Property 'opne' does not exist on type 'ServiceHost/);
  return workspace;
}

describe.each(['tarball', 'git'])('installed from %s', (source) => {
  test('the course runs in a workspace, with types for an editor', () => {
    takeFirstExercise(installed[source]);
  });

  test('another project imports the runtime, with types, and nothing of the tutor', () => {
    const { project, tsc, root } = installed[source];
    const files = { 'plain.js': javaScript, 'typed.ts': typeScript, 'recorder.mjs': recorder };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    const strict = ['--strict', '--module', 'nodenext', '--target', 'es2022'];
    ok(tsc(project, ...strict, '--checkJs', '--noEmit', 'plain.js'));
    ok(tsc(project, ...strict, 'typed.ts'));
    expect(ok(node(project, 'typed.js'))).toBe('5.0\n');
    expect(ok(node(project, '--import', './recorder.mjs', 'plain.js'))).toBe('5.0\n');

    const loaded = readFileSync(join(project, 'loaded.txt'), 'utf8').split(' ');
    expect(loaded.filter((url) => /node_modules\/(chalk|commander|marked|esbuild|vitest|libsql)\//.test(url))).toEqual(
      [],
    );
    // The build names, in a comment, each source file that it put in a module.
    const code = loaded
      .filter((url) => url.startsWith(pathToFileURL(root).href))
      .map((url) => readFileSync(fileURLToPath(url)));
    expect(new Set(code.join('\n').match(/(?<=^\/\/ shared\/)\w+/gm))).toEqual(new Set(['runtime']));
  });

  test('it writes handouts', () => {
    const home = scratchFolder();
    ok(installed[source].wcf(home, 'handouts', '--out', 'the site'));
    const files = listFiles(join(home, 'the site'));
    expect(files).toEqual(expect.arrayContaining(course.chapters.map(({ folderName }) => `${folderName}/slides.html`)));
    expect(files).toContain('assets/slides.js');
    expect(files).toContain('reference/shared/runtime/client/create-channel.ts.html');
  });
});

describe('an instructor who has only the installed package', () => {
  test('is sent to a course of their own, and not into the installation', () => {
    const { wcf, root } = installed.tarball;
    const home = scratchFolder();
    expect(wcf(home, 'new', '1', 'my-exercise')).toMatchObject({
      status: 2,
      all: expect.stringContaining('course DIR'),
    });
    for (const args of [['handouts', '--out', 'site'], ['pack'], ['course', 'mine']]) {
      expect(wcf(root, ...args)).toMatchObject({
        status: 2,
        all: expect.stringContaining('inside the installed package'),
      });
    }
  });

  test('adds an exercise, hands out a package without solutions, and grades what comes back', () => {
    const { wcf, tsc } = installed.tarball;
    const home = scratchFolder();
    const own = join(home, 'my course');
    ok(wcf(home, 'course', 'my course', '--chapter', '1'));
    ok(start(own, 'new', '1', 'parcel-weights'));
    expect(ok(start(own, 'verify', 'parcel-weights'))).toContain('No problems found');
    const justTheNewOne = { extends: './tsconfig.json', include: ['*/*/parcel-weights'] };
    writeFileSync(join(own, 'new.json'), JSON.stringify(justTheNewOne));
    ok(tsc(own, '-p', 'new.json'));
    ok(start(own, 'handouts', '--instructor', '--out', 'handouts'));
    expect(listFiles(join(own, 'handouts'))).toContain(`${first.chapter.folderName}/solutions/parcel-weights.html`);
    ok(start(own, 'pack', '--out', 'for students.tgz'));

    const student = install(join(home, 'a student'), join(own, 'for students.tgz'), { isGlobal: true });
    expect(listFiles(student.root).filter((file) => /solutions?\/|teaching\.md|mistakes\.yaml/.test(file))).toEqual([]);
    const workspace = takeFirstExercise(student);
    const { chapters } = JSON.parse(ok(start(workspace, 'list', '--json')));
    expect(chapters.map(({ id }) => id)).toEqual([first.chapter.id]);
    expect(chapters[0].exercises.at(-1).id).toBe('parcel-weights');
    for (const command of ['solution', 'diff']) {
      expect(start(workspace, command, '--yes')).toMatchObject({
        status: 2,
        all: expect.stringContaining('without solutions'),
      });
    }
    ok(start(workspace, 'handouts', '--out', join(home, 'notes')));
    expect(existsSync(join(home, 'notes', 'index.html'))).toBe(true);
    expect(snapshot(student.modules)).toEqual(student.asInstalled);

    ok(start(workspace, 'task', 'parcel-weights'));
    const solved = join(own, 'solutions', first.chapter.folderName, 'parcel-weights', 'service.ts');
    cpSync(solved, join(workspace, first.chapter.id, 'parcel-weights', 'service.ts'));
    const { submissions } = JSON.parse(ok(start(own, 'grade', workspace, '--exercise', 'parcel-weights', '--json')));
    expect(submissions).toMatchObject([{ score: 3, maxScore: 3 }]);
  });
});

test.each(['tarball', 'git'])('after all that, the installation from %s is as npm left it', (source) => {
  expect(snapshot(installed[source].modules)).toEqual(installed[source].asInstalled);
});
