import { stripVTControlCharacters as plain } from 'node:util';
import chalk from 'chalk';
import fc from 'fast-check';
import { Lexer } from 'marked';
import stringWidth from 'string-width';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { asTyped } from '../../shared/tutor/as-typed.ts';
import { highlight } from '../../shared/tutor/screens/highlight.ts';
import { harmless, wrap, wrapMessage } from '../../shared/tutor/screens/layout.ts';
import { lex } from '../../shared/tutor/screens/lexer.ts';
import { renderMarkdown } from '../../shared/tutor/screens/markdown.ts';

beforeEach(() => {
  chalk.level = 0;
  vi.stubEnv('WCF_COMMAND', 'npm start -s --');
});
afterEach(() => vi.unstubAllEnvs());

test('wrapped text fits, and loses nothing', () => {
  chalk.level = 1;
  const word = fc.string({ unit: fc.constantFrom(...'abé日✓'), minLength: 1, maxLength: 30, size: 'max' });
  const property = fc.property(fc.array(word), fc.integer({ min: 2, max: 60 }), (words, width) => {
    const lines = wrap(chalk.bold(words.join(' ')), width);
    expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
    expect(plain(lines.join('')).replaceAll(' ', '')).toBe(words.join(''));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('commands are rewritten once, and other words are not', () => {
  const typed = asTyped('Type `wcf hint` or `wcf`.\n  wcf check x\nSee wcf-workshop, in /my wcf course.');
  expect(typed).toBe(
    'Type `npm start -s -- hint` or `npm start`.\n  npm start -s -- check x\nSee wcf-workshop, in /my wcf course.',
  );
  vi.stubEnv('WCF_COMMAND', 'wcf --workspace w');
  expect(asTyped(asTyped('`wcf hint` `wcf`'))).toBe('`wcf --workspace w hint` `wcf --workspace w`');
});

test('a command stays on one line, in a sentence and in a fence', () => {
  const markdown = 'Now is the time to type `wcf run echo`.\n\n```sh\nwcf run echo --trace  # shows each message\n```';
  expect(renderMarkdown(markdown, 40)).toEqual([
    'Now is the time to type',
    '`npm start -s -- run echo`.',
    '',
    '  # shows each message',
    '  npm start -s -- run echo --trace',
  ]);
});

test('a command in a message is rewritten before the message is wrapped', () => {
  expect(wrapMessage('To start over: `wcf reset x`.', 30)).toEqual(['To start over:', '`npm start -s -- reset x`.']);
});

test('an excerpt names its source', () => {
  expect(renderMarkdown('```ts from=a/b.ts\nlet c;\n```', 80)).toEqual(['┌ a/b.ts', '  let c;']);
  expect(renderMarkdown('```text run="a --trace"\nb\n```', 80)).toEqual([
    '┌ output of npm start -s -- run a --trace',
    '  b',
  ]);
  expect(renderMarkdown('```ts sketch\nlet c;\n```', 80)).toEqual(['  let c;']);
});

test('a table wraps its cells, and becomes records before it would cut a word', () => {
  const table = '| Here | There |\n| - | - |\n| one two three | `ChannelFactory<T>` |';
  expect(renderMarkdown(table, 29)).toEqual([
    'Here    │ There',
    '────────┼────────────────────',
    'one two │ `ChannelFactory<T>`',
    'three   │',
  ]);
  expect(renderMarkdown(table, 26)).toEqual(['Here   one two three', 'There  `ChannelFactory<T>`']);
});

test('lists hang, and links show where they lead', () => {
  expect(renderMarkdown('1. See [the host](../../shared/host.ts) & more\n   - a < b', 24)).toEqual([
    '1. See the host',
    '   (shared/host.ts) &',
    '   more',
    '   • a < b',
  ]);
});

test.each([
  ['ts', `const a: Map<string, 'b'> = "&amp;"; /* one\ntwo */`],
  ['xml', '<a b="&lt;">c &amp; d</a>'],
  ['csharp', 'public class A<T> { }'],
])('highlighting %s adds colour and nothing else', (language, code) => {
  chalk.level = 1;
  expect(highlight(code, language)).not.toBe(code);
  expect(plain(highlight(code, language))).toBe(code);
});

test("a learner's output keeps its colours, and cannot move the cursor", () => {
  expect(harmless('\u001b[2J\u001b[31ma\r\u0007\u001b]0;title\u0007b\n')).toBe('\u001b[31mab\n');
});

test('the quick lexer gives the very tokens that marked does', () => {
  const starts = ['', '', '  ', '- ', '1. ', '  - ', '> ', '# '];
  const texts = ['', '', 'word', '<div>', '<b>bold</b>', '```', '===', '| a |', '| - |', '*it* ~~no~~ [a](b)'];
  const line = fc.tuple(fc.constantFrom(...starts), fc.constantFrom(...texts)).map((parts) => parts.join(''));
  const property = fc.property(fc.array(line), (lines) => {
    expect(lex(lines.join('\n'))).toEqual(Lexer.lex(lines.join('\n')));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
