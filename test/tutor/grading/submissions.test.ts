import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HandIn } from '../../../shared/tutor/grading/submissions/hand-in.ts';
import { Layout } from '../../../shared/tutor/grading/submissions/layout.ts';
import { readRoster } from '../../../shared/tutor/grading/submissions/roster.ts';
import { zipNode } from '../../../shared/tutor/grading/submissions/zip.ts';
import { folderWith } from '../checker/fixture.ts';
import { greetings, patched, zipOf } from './fixture.ts';

const layout = new Layout(greetings, greetings.exercises);
const hello = greetings.exercises.find(({ id }) => id === 'say-hello') ?? expect.unreachable();
const words = 'greetings/say-hello/words.ts';
const work = zipOf({ [`workspace/${words}`]: 'mine' });

function open(node, using = layout) {
  const handIn = new HandIn(node, using);
  const answer = handIn.answerTo(hello, ({ files }) => files.get('words.ts') !== 'starter');
  const problem = handIn.problem ?? answer?.problem?.message;
  return { text: answer?.files.get('words.ts'), problem, notes: handIn.notes };
}

function roster(files, paths = ['.'], holding?) {
  const dir = folderWith(files);
  const named = paths.map((path) => join(dir, path));
  return readRoster(named, layout, holding).submissions.map(({ name, node }) => ({ name, ...open(node) }));
}

const names = (...args: Parameters<typeof roster>) => roster(...args).map(({ name }) => name);

describe.each([
  ['a folder', (files) => roster(files)],
  ['a zip', (files) => roster({ 'ada.zip': zipOf(files) }, ['ada.zip'])],
])('one student in %s', (_what, read) => {
  test.each([
    ['at the top', { [words]: 'mine' }],
    [
      'nested, among clutter',
      { [`my wörk/hw/${words}`]: 'mine', [`__MACOSX/${words}`]: 'x', [`node_modules/${words}`]: 'x' },
    ],
    ['with a numbered chapter', { '01-greetings/say-hello/words.ts': 'mine' }],
    ['without a chapter', { 'Say Hello/Words.ts': 'mine' }],
    ['in UTF-16', { [words]: Buffer.from('\ufeffmine', 'utf16le') }],
    [
      'in a checkout',
      { [`exercises/01-${words}`]: 'x', [`solutions/01-${words}`]: 'x', [`workspace/${words}`]: 'mine' },
    ],
    [
      'beside backups',
      { [words]: 'mine', [`.wcf/backups/1/${words}`]: 'x', [`backup/${words}`]: 'x', [`a/${words}`]: 'x' },
    ],
    ['beside an old workspace', { [`workspace/${words}`]: 'mine', [`a copy/${words}`]: 'x' }],
    ['in the later of two weeks', { [`week 1/${words}`]: 'starter', [`week 2/${words}`]: 'mine' }],
    [
      'zipped by chapter',
      { 'greetings.zip': zipOf({ [words]: 'mine' }), 'farewells.zip': zipOf({ 'say-goodbye/words.ts': 'x' }) },
    ],
  ])('is found %s', (_where, files) => {
    expect(read(files)).toMatchObject([{ text: 'mine', problem: undefined }]);
  });

  test.each([
    [{}, /is empty/],
    [{ 'essay.pdf': '' }, /No exercise of this course.*essay\.pdf/],
    [{ [`.wcf/backups/1/${words}`]: 'x' }, /is empty/],
    [{ [`exercises/01-${words}`]: 'x', [`solutions/01-${words}`]: 'x' }, /without workspace\//],
    [{ 'work.rar': '' }, /not a zip/],
  ])('has nothing to grade in %j', (files, reason) => {
    expect(read(files)).toMatchObject([{ text: undefined, problem: expect.stringMatching(reason) }]);
  });

  test('is not graded from a backup of an exercise that is gone', () => {
    const files = { 'greetings/say-ahoy/words.ts': 'x', [`saved/${words}`]: 'x' };
    expect(read(files)).toMatchObject([{ text: undefined }]);
  });
});

test('loose files count when one exercise is graded', () => {
  const single = new Layout(greetings, [hello]);
  const [{ node }] = readRoster([folderWith({ 'words.ts': 'mine' })], single).submissions;
  expect(open(node, single).text).toBe('mine');
  expect(open(node).problem).toMatch(/No exercise/);
});

describe('a class', () => {
  const download = {
    [`ada/${words}`]: 'mine',
    'bob.zip': work,
    'cy_17_file/ws.zip': work,
    'dee/essay.pdf': '',
    'index.html': '',
  };

  test.each([
    ['a folder', download, '.'],
    ['a zip', { 'lms.zip': zipOf(download) }, 'lms.zip'],
    ['a zip in a folder named after the exercise', { 'say-hello/lms.zip': zipOf({ 'all.zip': zipOf(download) }) }, '.'],
  ])('in %s is split into its students', (_what, files, path) => {
    expect(roster(files, [path]).map(({ name, text }) => [name, text])).toEqual([
      ['ada', 'mine'],
      ['bob', 'mine'],
      ['cy_17_file', 'mine'],
      ['dee', undefined],
    ]);
  });

  test('is split even if only one hand-in is sound', () => {
    expect(names({ 'ada.zip': work, 'bob.zip': 'junk' })).toEqual(['ada', 'bob']);
  });

  test('of two is split even if one of them sent no work', () => {
    expect(names({ 'ada/a.zip': work, 'bob/essay.pdf': '' })).toEqual(['ada', 'bob']);
  });

  test('that looks like one student is not taken for one silently', () => {
    const { remarks } = readRoster([folderWith({ 'ada/a.zip': work, 'notes/essay.pdf': '' })], layout);
    expect(remarks).toEqual([expect.stringContaining('--as class')]);
    const [{ notes }] = roster({ 'ada.zip': work, 'Tom Old.zip': work });
    expect(notes).toEqual([expect.stringMatching(/Tom Old.*not graded/)]);
  });

  test('keeps its sections', () => {
    expect(names({ 'A/x.zip': work, 'A/y.zip': work, 'B/x.zip': work, 'B/z.zip': work })).toEqual([
      'A/x',
      'A/y',
      'B/x',
      'B/z',
    ]);
  });

  test('is what the instructor says it is', () => {
    expect(names({ 'all/ada.zip': work, 'all/bob.zip': work }, ['all'], 'student')).toEqual(['all']);
    expect(names({ 'all/ada.zip': work }, ['all'], 'class')).toEqual(['ada']);
  });

  test('keeps namesakes apart, and counts a path that is named twice once', () => {
    expect(names({ 'a/sam.zip': work, 'b/sam.zip': work }, ['a/sam.zip', 'b/sam.zip', 'a/sam.zip'])).toEqual([
      'a/sam',
      'b/sam',
    ]);
    expect(names({ 'sam.zip': work, [`sam/${words}`]: 'x' })).toEqual(['sam', 'sam (2)']);
  });
});

describe('a zip', () => {
  test('may have backslashes, and names in CP437, UTF-8 or decomposed UTF-8', () => {
    const path = words.replaceAll('/', '\\');
    const zip = zipOf({ [`Ren?\\${path}`]: 'mine', [`Zoe\u0308/${words}`]: 'mine', [`李/${words}`]: 'mine' });
    const legacy = patched(zip, (record) => record.writeUInt8(0x82, 46 + 3));
    expect(roster({ 'all.zip': legacy }).map(({ name, text }) => name + text)).toEqual([
      'Renémine',
      'Zo\u00ebmine',
      '李mine',
    ]);
  });

  const huge = zipOf({ [words]: Buffer.alloc(2 ** 23, ' ') });
  test.each([
    ['cut short', work.subarray(0, 90), /corrupt/],
    ['damaged', patched(work, (record) => record.writeUInt32LE(1, 16)), /corrupt/],
    ['encrypted', patched(work, (record) => record.writeUInt16LE(1, 8)), /encrypted/],
    ['oddly compressed', patched(work, (record) => record.writeUInt16LE(14, 10)), /method 14/],
    ['holding a link', patched(work, (record) => record.writeUInt32LE(0o120777 * 2 ** 16, 38)), /is a link/],
    ['leading out of itself', zipOf({ [`../../${words}`]: 'x' }), /leads out/],
    ['holding a huge file', huge, /1 MB a file/],
    ['lying about a size', patched(huge, (record) => record.writeUInt32LE(9000, 24)), /corrupt/],
    ['holding a bomb', zipOf({ 'inner.zip': Buffer.alloc(2 ** 23) }), /zip bomb.*100 times/],
    ['nested without end', zipOf({ 'a.zip': zipOf({ 'b.zip': zipOf({ 'c.zip': work }) }) }), /3 zips/],
  ])('%s costs only its own submission', (_what, zip, reason) => {
    expect(roster({ 'ada.zip': work, 'eve.zip': zip })).toMatchObject([
      { name: 'ada', text: 'mine' },
      { name: 'eve', text: undefined, problem: expect.stringMatching(reason) },
    ]);
  });

  test('with any byte changed gives the answer or a reason', () => {
    const property = fc.property(fc.nat(work.length - 1), fc.nat(255), (at, byte) => {
      const zip = Buffer.from(work).fill(byte, at, at + 1);
      const { text, problem } = open(
        zipNode('a.zip', () => ({ size: zip.length, read: (from, length) => zip.subarray(from, from + length) })),
      );
      expect(text === 'mine' || problem !== undefined).toBe(true);
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

test.skipIf(process.platform === 'win32')('a link is not followed', () => {
  const dir = folderWith();
  mkdirSync(join(dir, 'greetings'));
  symlinkSync(hello.solutionDir, join(dir, 'greetings/say-hello'));
  const [{ node }] = readRoster([dir], layout).submissions;
  expect(open(node)).toMatchObject({ text: undefined, problem: expect.stringMatching(/say-hello is a link/) });
});
