// Some terminals pass on no keys, and some palettes hide a colour.
import { stripVTControlCharacters as plain } from 'node:util';
import chalk from 'chalk';
import { expect, onTestFinished, test } from 'vitest';
import { commands } from '../../shared/cli/commands.ts';
import { highlight } from '../../shared/tutor/screens/highlight.ts';
import { helpPage } from '../../shared/tutor/screens/keys.ts';

test('each key but help and quit has a command that does the same', () => {
  const rows = [...helpPage.matchAll(/^\| \*\*([^?q])\*\* \|.*\| (.*) \|$/gm)];
  expect(rows.length).toBeGreaterThan(10);
  for (const [, key, same] of rows) {
    const [name, option] = same.replaceAll('`', '').split(' ');
    const command = commands.find(({ usage }) => usage.split(' ')[0] === name);
    expect(command, `the command for ${key}`).toBeDefined();
    if (option?.startsWith('--')) expect(command.options).toHaveProperty(option);
  }
});

test('code is never black, white, blue or yellow, each of which vanishes on some background', () => {
  const { level } = chalk;
  onTestFinished(() => void Object.assign(chalk, { level }));
  chalk.level = 1;
  const code = highlight("// Adds.\nclass A extends B { n: number = 1; s = 'a' + /b/; t = true; }", 'ts');
  const shown = code + highlight('<?xml version="1.0"?><a b="c"><!-- d -->&amp;</a>', 'xml');
  const colours = [...shown.matchAll(/\[([39][0-7])m/g)].map(([, number]) => Number(number) % 10);
  expect(plain(code)).not.toBe(code);
  expect(colours.filter((colour) => [0, 3, 4, 7].includes(colour))).toEqual([]);
});
