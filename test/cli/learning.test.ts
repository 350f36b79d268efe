import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { commands } from '../../shared/cli/commands.ts';
import { findInvocation } from '../../shared/cli/invocation.ts';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { readText } from '../../shared/tutor/text-file.ts';
import { commitAll, fixture } from '../tutor/fixture.ts';

/** The built command, without a terminal, on a course and a workspace outside the checkout. */
function setUp() {
  const made = fixture();
  const env = { ...process.env, WCF_COURSE: made.course.root, NO_COLOR: '1', npm_lifecycle_script: '' };
  const start = (args: string[], cwd = made.folder) => {
    const chosen = cwd === made.folder ? ['--workspace', made.workspace.root] : [];
    return spawn(process.execPath, [join(packageRoot, 'bin', 'wcf.js'), ...args, ...chosen], { cwd, env });
  };
  async function wcf(line: string, { cwd = made.folder, input = '' } = {}) {
    const child = start(line.split(' ').filter(Boolean), cwd);
    child.stdin.on('error', () => {}).end(input);
    const [out, err, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
    return { out, err, status };
  }
  const shell = (line: string, cwd = made.folder) => promisify(exec)(line, { cwd, env });
  return { ...made, start, wcf, shell };
}

test('list --json is one value, and writes nothing', async () => {
  const { wcf, workspace } = setUp();
  const { chapters } = JSON.parse((await wcf('list --json')).out);
  expect(chapters[1]).toMatchObject({ id: 'farewells', title: 'Farewells' });
  expect(chapters[1].exercises).toEqual([
    { id: 'say-goodbye', title: 'Say Goodbye', kind: 'build', points: 2, status: 'todo' },
  ]);
  expect(existsSync(workspace.root)).toBe(false);
});

test('without a terminal, wcf says where you are, and what it prints works as typed', async () => {
  const { wcf, shell, mine } = setUp();
  const { out, status } = await wcf('');
  expect([status, existsSync(mine)]).toEqual([0, true]);
  expect(out).toMatch(/chapter 1, Greetings[\s\S]*Say Hello[\s\S]*Edit .*words\.ts\nThen .*check say-hello`\n$/);
  expect((await shell(/Stuck\? `(.*)`/.exec(out)?.[1] ?? '')).stdout).toContain('Hint 1 of 3');
  expect((await wcf('hint')).out).toMatch(/Hint 2 of 3(?![\s\S]*Hint 3)/);
});

test("init makes a workspace whose npm start works from an exercise's folder, and means that exercise", async () => {
  const { wcf, shell, folder } = setUp();
  expect((await wcf('init new')).out).toMatch(/cd new\n +npm start\n$/);
  await wcf('task say-goodbye', { cwd: join(folder, 'new') });
  const { stdout } = await shell('npm start -s -- hint', join(folder, 'new', 'greetings', 'say-hello'));
  expect(stdout).toContain('The next hint: `npm start -s -- hint say-hello`');
  expect((await wcf('hint', { cwd: join(folder, 'new') })).out).toContain('Say Goodbye');
});

test('the solution takes a confirmation, and leaves my file alone', async () => {
  const { wcf, mine, starter, course } = setUp();
  expect(await wcf('solution')).toMatchObject({ status: 2, out: '', err: expect.stringContaining('--yes') });
  expect((await wcf('solution --yes')).out).toMatch(/return `Hello[\s\S]*comes from the caller/);
  expect((await wcf('diff')).out).toMatch(/^- {2}return name;\n\+ {2}return `Hello/m);
  expect(readText(mine)).toBe(readText(starter));
  rmSync(join(course.root, 'solutions'), { recursive: true });
  expect(await wcf('diff --yes')).toMatchObject({ status: 2, err: expect.stringContaining('without solutions') });
});

test('playing again keeps my changes, and reset takes a confirmation and a backup', async () => {
  const { wcf } = setUp();
  const client = join(JSON.parse((await wcf('play echo --json')).out).dir, 'client.ts');
  writeFileSync(client, '// mine');
  await wcf('play echo');
  expect([(await wcf('reset echo')).status, readText(client)]).toEqual([2, '// mine']);
  const { backup } = JSON.parse((await wcf('reset echo --yes --json')).out);
  expect(readText(join(backup, 'client.ts'))).toBe('// mine');
  expect(readText(client)).toContain('runClient');
});

test('a quiz keeps its answers back until it is given mine', async () => {
  const { wcf, workspace } = setUp();
  expect((await wcf('quiz 1')).out).toMatch(/^(?![\s\S]*who is meant)[\s\S]*--answers/);
  expect((await wcf('quiz 1 --answers 2,1')).out).toMatch(/who is meant[\s\S]*2 of 2 right/);
  expect((await wcf('quiz 1', { input: 'a\na\n' })).out).toContain('1 of 2 right');
  expect(await wcf('quiz 1 --answers 3,1')).toMatchObject({ status: 2, err: expect.stringContaining('no option 3') });
  expect(workspace.progress.chapters.greetings?.quiz).toEqual({ correct: 2, total: 2 });
});

test('after a pass, hint moves on, while diff and quiz stay with the work just done', async () => {
  const { wcf, workspace, course } = setUp();
  for (const exercise of course.exercises.slice(0, 2)) {
    workspace.setCurrent(exercise);
    workspace.recordResult(exercise, { status: 'passed', score: 2 });
  }
  const results = await Promise.all(['hint', 'diff', 'quiz'].map((name) => wcf(`${name} --json`)));
  expect(results.map(({ out }) => JSON.parse(out).id)).toEqual(['say-goodbye', 'say-ahoy', 'greetings']);
});

test('an edited starter is reported, and moved only on a yes', async () => {
  const { wcf, course, starter, mine } = setUp();
  commitAll(course.root);
  writeFileSync(starter, '// misplaced');
  expect((await wcf('')).err).toContain("You edited the course's starter");
  expect(readText(starter)).toBe('// misplaced');
  await wcf('--yes');
  expect([readText(mine), readText(starter)]).toEqual(['// misplaced', expect.stringContaining('function say')]);
});

test('tutors that run at once lose none of the progress', async () => {
  const { wcf, workspace, course } = setUp();
  await Promise.all([...course.exercises.map(({ id }) => wcf(`hint ${id}`)), wcf('quiz 1 --answers 1,1')]);
  expect(Object.values(workspace.progress.exercises)).toEqual(course.exercises.map(() => ({ hintsShown: 1 })));
  expect(workspace.progress.chapters).toHaveProperty('greetings');
});

test.each([
  ['lesson greetngs', 'Did you mean greetings?'],
  ['task say-helo', 'Did you mean say-hello?'],
  ['lsit', /Did you mean `.* list`/],
  ['list --colour', 'unknown option'],
  ['play', 'missing required argument'],
])('%s is a wrong call', async (line, message) => {
  const { status, out, err } = await setUp().wcf(line);
  expect([status, out]).toEqual([2, '']);
  expect(err).toMatch(message);
  expect(err).not.toMatch(/^\s+at /m);
});

test('a reader that goes away is no error', async () => {
  const child = setUp().start(['lesson', '1']);
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('the help names every command, on one screen', async () => {
  const lines = (await setUp().wcf('--help')).out.trimEnd().split('\n');
  const described = lines.slice(1, -2).map((line) => line.trim().split(' ')[0]);
  const named = lines.at(-2)?.match(/\w+(?=[,.](?! also))/g) ?? [];
  expect([...described, ...named].sort()).toEqual(commands.map(({ usage }) => usage.split(' ')[0]).sort());
  expect(lines.length).toBeLessThan(24);
  expect(lines.slice(1).filter((line) => line.length > 80)).toEqual([]);
});

test('printed commands follow the way the tutor was started', () => {
  const { folder } = fixture();
  const npm = { npm_lifecycle_script: 'node bin/wcf.js' };
  const docs = join(packageRoot, 'docs');
  expect(findInvocation({ ...npm, INIT_CWD: docs }, packageRoot)).toEqual({ cwd: docs, start: 'npm start -s --' });
  expect(findInvocation({ ...npm, INIT_CWD: folder }, packageRoot).start).toMatch(/^npm --prefix .+ start -s --$/);
  const npx = { npm_lifecycle_script: 'wcf', INIT_CWD: folder };
  expect(findInvocation({ ...npx, PATH: join(packageRoot, 'node_modules', '.bin') }, packageRoot)).toEqual({
    cwd: packageRoot,
    start: `node ${join('bin', 'wcf.js')}`,
  });
});

test.each(['run', 'serve', 'test-client'])(
  '%s takes a data file that the host refuses for wrong input',
  async (name) => {
    const { wcf, course } = setUp();
    const dir = join(course.chapters[0].dir, 'picky');
    mkdirSync(dir);
    writeFileSync(
      join(dir, 'host.ts'),
      `import { InvalidDataException } from 'wcf-workshop';
    export function startHost() { throw new InvalidDataException('The file is newer.'); }`,
    );
    expect(await wcf(`${name} picky`)).toMatchObject({ status: 2, out: expect.stringContaining('The file is newer.') });
  },
);

test('hint reads no task of a later chapter', async () => {
  const { wcf, course } = setUp();
  writeFileSync(join(course.chapters[1].exercises[0].dir, 'README.md'), 'Not a task.');
  expect(await wcf('hint')).toMatchObject({ status: 0, out: expect.stringContaining('Hint 1 of 3') });
  expect(await wcf('list')).toMatchObject({ status: 2, err: expect.stringContaining('front matter') });
});
