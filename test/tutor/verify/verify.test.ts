import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadCourse } from '../../../shared/tutor/catalog/index.ts';
import { readText } from '../../../shared/tutor/text-file.ts';
import { findDrift } from '../../../shared/tutor/verify/excerpt.ts';
import { verify } from '../../../shared/tutor/verify/index.ts';
import { course, folderWith, solution } from '../checker/fixture.ts';

async function problemsOf(root: string) {
  const loaded = loadCourse(root);
  const problems = [];
  for await (const { findings } of verify(loaded, loaded.chapters, { limits: { time: 60_000 } })) {
    problems.push(...findings.map(({ problem }) => problem));
  }
  return problems;
}

const edit = (file: string, find: string | RegExp, replace: string) => ({
  [file]: readText(join(course.root, file)).replace(find, replace),
});

test('a sound course has no findings', async () => {
  expect(await problemsOf(course.root)).toEqual([]);
});

test('each fault of a course is found', async () => {
  const exercise = '01-counting/count-letters';
  const mistakes = [
    '- { name: harmless, fails: Count ignores case, edits: [{ file: service.ts, find: Lower, replace: LocaleLower }] }',
    '- { name: vague, fails: Count ignores case, edits: [{ file: service.ts, find: letter, replace: l }] }',
    "- { name: broken, fails: Count ignores case, edits: [{ file: service.ts, find: return, replace: '(' }] }",
  ];
  const root = folderWith(
    {
      ...edit('chapters/01-counting/README.md', '## Remember', '```ts\nlet a;\n```'),
      ...edit('chapters/01-counting/tally/contract.ts', 'export const ITally =', 'export const ITally  ='),
      ...edit('chapters/01-counting/tally/client.ts', 'const word =', "throw new Error('no');\nconst word ="),
      ...edit('chapters/01-counting/quiz.yaml', 'correct: true,', ''),
      ...edit(`exercises/${exercise}/README.md`, 'points: 5', 'points: 6'),
      ...edit(`exercises/${exercise}/hints.md`, '## A nudge', ''),
      'chapters/01-counting/teaching.md': '',
      [`exercises/${exercise}/service.ts`]: solution.replace('.toLowerCase()', ''),
      [`solutions/${exercise}/service.ts`]: `${solution}export const limit: number = 'ten';\n`,
      [`solutions/${exercise}/mistakes.yaml`]: mistakes.join('\n'),
    },
    course.root,
  );
  const expected = [
    'no section "Remember"',
    'exactly one option',
    'no teaching notes',
    'drifted from tally/contract.ts',
    'drifted from what `wcf run tally` prints',
    'tied to no source',
    'The sample does not run',
    'three hints',
    'starter passes "Count counts a letter"',
    'The solution does not pass',
    'give 5 points, and the task says 6',
    '"harmless" does not fail',
    'occurs 3 times',
    '"broken" is not valid code',
  ];
  expect(await problemsOf(root)).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test('an excerpt may drop indentation, skip lines at a gap and show any guid, and nothing else', () => {
  const source = 'one\n  two\n  id 11111111-2222-3333-4444-555555555555\nfour\n';
  expect(findDrift('two\nid aaaaaaaa-bbbb-cccc-dddd-eeeeeeeeeeee\n', source)).toBeUndefined();
  expect(findDrift('one\n\n// …\nfour\n', source)).toBeUndefined();
  expect(findDrift('one\nfour\n', source)).toEqual({ index: 1, found: 'two' });
  expect(findDrift('four\n…\none\n', source)).toEqual({ index: 2, found: undefined });
});
