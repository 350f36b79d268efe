import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters as plain } from 'node:util';
import stringWidth from 'string-width';
import { expect, test, vi } from 'vitest';
import type { Verdict } from '../../shared/tutor/checker/index.ts';
import type { TutorEvent } from '../../shared/tutor/loop/events.ts';
import { handle, startSession } from '../../shared/tutor/loop/handle.ts';
import { screenOf } from '../../shared/tutor/screens/screen.ts';
import { readText } from '../../shared/tutor/text-file.ts';
import { statusIn } from '../../shared/tutor/workspace/index.ts';
import { commitAll, fixture } from './fixture.ts';

/** A session at 80x24 whose checks end when, and as, the test says. */
function sitDown(made = fixture(), only = undefined) {
  const posted: TutorEvent[] = [];
  const checks: { signal: AbortSignal; resolve(verdict: Verdict): void }[] = [];
  const services = {
    post: (event: TutorEvent) => posted.push(event),
    check: (_: unknown, __: unknown, signal: AbortSignal) =>
      new Promise<Verdict>((resolve) => checks.push({ signal, resolve })),
    run: async ({ id }: { id: string }, write: (text: string) => void) => write(`output of ${id}`),
    edit: vi.fn(async () => {}),
    watch: () => () => {},
  };
  const session = startSession(made.course, made.workspace, services, { columns: 80, rows: 24 }, only);
  const lines = () => screenOf(session.state).lines.map((line) => plain(line));
  async function send(...events: TutorEvent[]) {
    posted.push(...events);
    for (let event = posted.shift(); event; event = posted.shift()) await handle(session, event);
    return lines().join('\n');
  }
  const press = (...keys: string[]) => send(...keys.map((key) => ({ type: 'key', key }) as const));
  async function finishCheck(passed: boolean, { count = 1, check = checks.at(-1) } = {}) {
    const failure = passed ? undefined : { message: 'wrong words', messages: [] };
    const results = Array.from({ length: count }, (_, n) => ({
      name: `check ${n + 1}`,
      points: 2,
      passed,
      failure,
      output: '',
    }));
    const status = passed ? 'passed' : 'failed';
    const rest = { maxScore: 2, typeErrors: [], output: '', notes: [] };
    check?.resolve({ id: '', status, score: passed ? 2 : 0, checks: results, ...rest });
    await Promise.resolve();
    return send();
  }
  return { ...made, session, services, checks, lines, send, press, finishCheck };
}

async function atFirstExercise(made = fixture()) {
  const seat = sitDown(made);
  await seat.press('enter', 'n');
  await seat.finishCheck(false);
  return seat;
}

test('the road leads from the welcome through lesson, exercises and quiz to the end', async () => {
  const { press, finishCheck, workspace } = sitDown();
  expect(await press()).toContain('Welcome');
  expect(await press('enter')).toContain('A service answers a question.');
  expect(await press('end', 'enter')).toContain('Say Hello');
  expect(await finishCheck(true)).toMatch(/1\/3[\s\S]*Passed[\s\S]*Press n/);
  expect(await press('n')).toContain('Say Ahoy');
  await finishCheck(true);
  expect(await press('n')).toContain('What does a greeting hold?');
  expect(await press('1')).toMatch(/Not quite: the answer is 2[\s\S]*greeted by number[\s\S]*who is meant/);
  expect(await press('enter', 'down', 'up', 'enter')).toContain('Right.');
  expect(await press('enter')).toContain('You got 1 of 2 right.');
  expect(workspace.progress.chapters.greetings?.quiz).toEqual({ correct: 1, total: 2 });
  expect(await press('enter')).toContain('Every conversation ends.');
  await press('enter');
  await finishCheck(true);
  expect(await press('n')).toContain('You have finished the course');
});

test('a new sitting resumes at the lesson, the exercise or the quiz', async () => {
  const made = fixture();
  const first = sitDown(made);
  const midLesson = await first.press('enter', 'down', 'down', 'q');
  expect(midLesson).toContain('↑ 2 above');
  expect(await sitDown(made).press()).toBe(midLesson);
  await first.press('n', 'n', 'y');
  expect(await sitDown(made).press()).toContain('Say Ahoy');
  await first.finishCheck(true);
  expect(await sitDown(made).press()).toContain('question 1 of 2');
});

test('a lesson that was read to its end by itself is not shown again', async () => {
  const made = fixture();
  const lesson = { type: 'lesson', chapter: made.course.chapters[0] };
  await sitDown(made, lesson).press('down', 'q');
  expect(await sitDown(made).press('enter')).toContain('A service answers a question.');
  await sitDown(made, lesson).press('end', 'q');
  expect(await sitDown(made).press()).toContain(made.course.exercises[0].title);
  expect(sitDown(made).session.state.place.type).toBe('exercise');
});

test('a lesson leads to the exercise that was chosen before it, in a later sitting too', async () => {
  const made = fixture();
  made.workspace.setCurrent(made.course.exercises[1]);
  expect(await sitDown(made).press('q')).toContain('A service answers a question.');
  expect(await sitDown(made).press('n')).toContain('Say Ahoy');
});

test('the files to edit are listed as in a sentence, and no name is cut', async () => {
  const { session, lines } = await atFirstExercise();
  const exercise = { ...session.work.exercise, edit: ['contract.ts', 'service.ts', 'client.ts'] };
  for (let length = 30; length < 90; length++) {
    session.set({ place: { ...session.work, exercise, dir: join('w'.repeat(length - 20), 'count-occurrences') } });
    expect(lines().join('\n')).toMatch(/contract\.ts,\s+service\.ts\s+and\s+client\.ts\n/);
  }
});

test('a save cancels the run under way, whose verdict then counts for nothing', async () => {
  const { send, checks, finishCheck, workspace, hello } = await atFirstExercise();
  expect(await send({ type: 'save' }, { type: 'save' })).toContain('Checking…');
  expect(checks.slice(-2).map(({ signal }) => signal.aborted)).toEqual([true, false]);
  expect(await finishCheck(true, { check: checks.at(-2) })).toContain('Checking…');
  expect(statusIn(workspace.progress, hello)).toBe('failed');
  expect(await finishCheck(true)).toContain('Passed');
});

test('r checks again, e opens the editor, g runs my code or the sample, and q quits', async () => {
  const { press, checks, services, mine, session } = await atFirstExercise();
  await press('r', 'e');
  expect(checks).toHaveLength(2);
  expect(services.edit).toHaveBeenCalledWith(mine);
  expect(await press('g')).toContain('output of say-hello');
  expect(await press('b', 'g')).toContain('output of echo');
  await press('q');
  expect(session.isOver).toBe(true);
});

test('hints come one at a time, and looking again gives nothing away', async () => {
  const { press } = await atFirstExercise();
  expect(await press()).not.toContain('Look at what');
  expect(await press('h')).toContain('Look at what');
  expect(await press('esc', 'h')).not.toContain('Hint 2');
  expect(await press('h')).toContain('Hint 2 of 3');
  expect(await press('h', 'h')).toMatch(/Hint 3 of 3[\s\S]*the last hint/);
});

test.each(['s', 'd'])('%s shows the solution only after a yes', async (key) => {
  const { press } = await atFirstExercise();
  expect(await press(key, 'n')).not.toContain('return `Hello');
  expect(await press(key, 'y')).toContain('return `Hello');
});

test('a student package offers no solution', async () => {
  const made = fixture();
  rmSync(join(made.course.root, 'solutions'), { recursive: true });
  expect(await (await atFirstExercise(made)).press('s')).not.toContain('solution');
});

test('x resets only after a yes', async () => {
  const { press, mine, starter } = await atFirstExercise();
  writeFileSync(mine, '// mine');
  await press('x', 'esc');
  expect(readText(mine)).toBe('// mine');
  expect(await press('x', 'y')).toContain('Your version is kept in');
  expect(readText(mine)).toBe(readText(starter));
});

test('without colour, a pass and a failure still look different', async () => {
  const { press, finishCheck } = await atFirstExercise();
  expect(await press()).toMatch(/Not yet[\s\S]*✗ check 1/);
  await press('r');
  expect(await finishCheck(true)).toMatch(/Passed[\s\S]*✓ check 1/);
  expect(await press('l')).toMatch(/✓ say-hello(?![\s\S]*✓ say-ahoy)/);
});

test('the list goes anywhere', async () => {
  const { press } = await atFirstExercise();
  expect(await press('l')).toMatch(/→ • say-hello/);
  expect(await press('end', 'enter')).toContain('Say Goodbye');
});

test('a save to the starter is noticed, and can be moved', async () => {
  const made = fixture();
  commitAll(made.course.root);
  const { send, press, mine, starter } = await atFirstExercise(made);
  writeFileSync(starter, '// misplaced');
  expect(await send({ type: 'starter-save' })).toContain("You edited the course's starter");
  await press('y');
  expect(readText(mine)).toBe('// misplaced');
});

test('an action that fails is explained, and the course goes on', async () => {
  const { press, services } = await atFirstExercise();
  services.edit.mockRejectedValue(new Error('No editor was found.'));
  expect(await press('e')).toContain('No editor was found.');
  expect(await press('t')).toContain('A space stands between');
});

test('a long verdict scrolls, under the task and above the path and the next step', async () => {
  const { press, finishCheck } = await atFirstExercise();
  await press('r');
  expect(await finishCheck(false, { count: 40 })).not.toContain('check 40');
  expect(await press('end')).toMatch(/Make .?say.? answer[\s\S]*check 40[\s\S]*Edit [\s\S]*h for a hint[\s\S]*q quit$/);
});

test('every screen fills every size of terminal exactly', async () => {
  const { press, send, lines, finishCheck } = sitDown();
  const tour = ['', 'enter', 'n', 't', 'h', '?', 'l', 'esc', 'd', 'y', 'n', 'y', 'n', 'y', '1', 'enter', '1', 'enter'];
  for (const key of tour) {
    await press(key);
    await finishCheck(false);
    for (const [columns, rows] of [
      [80, 24],
      [200, 60],
      [40, 12],
      [12, 4],
      [1, 1],
    ] as const) {
      await send({ type: 'resize', size: { columns, rows } });
      expect(lines()).toHaveLength(rows);
      expect(Math.max(...lines().map((line) => stringWidth(line)))).toBeLessThanOrEqual(columns);
      if (columns >= 40) expect(lines().at(-1)).toMatch(/q quit|esc cancel/);
    }
  }
});
