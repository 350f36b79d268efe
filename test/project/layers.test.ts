import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const shared = fileURLToPath(new URL('../../shared', import.meta.url));

/** What each layer may import, besides itself. */
const LAYERS = {
  runtime: [],
  tools: ['runtime'],
  testing: ['runtime', 'tools'],
  tutor: ['runtime', 'tools', 'testing'],
  cli: ['runtime', 'tools', 'testing', 'tutor'],
};

/** The road of a basicHttp call. Every other folder of the runtime is a protocol or a feature on top of it. */
const CORE = new Set([
  ...['xml', 'values', 'contracts', 'serialization', 'messages', 'formatting', 'encoding', 'channels', 'bindings'],
  ...['http', 'calling', 'client', 'dispatch', 'hosting', 'errors.ts', 'diagnostics.ts', 'wording.ts'],
  ...['options.ts', 'suggestions.ts'],
]);

const STATEMENT = /^(?:import|export) (type )?(?:[^;'"]*?from )?'([^']+)';|\bimport\('([^']+)'\)/gm;

/** Every import under shared/. `to` is a path from there, or a package's name. */
const imports = readdirSync(shared, { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.[jt]s$/.test(file))
  .flatMap((from) =>
    [...readFileSync(join(shared, from), 'utf8').matchAll(STATEMENT)].map(([, type, fixed, onDemand]) => {
      const target = fixed ?? onDemand;
      const isOwn = target.startsWith('.');
      return { from, to: isOwn ? posix.join(posix.dirname(from), target) : target, isOwn, isEager: !type && !onDemand };
    }),
  );

const part = (path, index) => path.split('/')[index];
const listed = (found) => found.map(({ from, to }) => `${from} imports ${to}`);

test('the imports are found', () => {
  expect(listed(imports)).toContain('runtime/xml/text-reader.ts imports saxes');
  expect(listed(imports)).toContain('runtime/index.ts imports runtime/errors.ts');
});

test('imports point one way: cli, tutor, testing, tools, runtime', () => {
  const wrong = imports.filter(({ from, to, isOwn }) => {
    const [layer, other] = [part(from, 0), part(to, 0)];
    return isOwn && other in LAYERS && other !== layer && !LAYERS[layer].includes(other);
  });
  expect(listed(wrong)).toEqual([]);
});

test("the runtime's core imports no other protocol", () => {
  const inCore = (path) => part(path, 0) === 'runtime' && CORE.has(part(path, 1));
  expect(listed(imports.filter(({ from, to, isOwn }) => isOwn && inCore(from) && !inCore(to)))).toEqual([]);
});

test('importing the runtime loads no native or optional package', () => {
  const small = ['saxes', 'fastest-levenshtein'];
  const eager = imports.filter(({ from, to, isOwn, isEager }) => {
    return part(from, 0) === 'runtime' && isEager && !isOwn && !to.startsWith('node:') && !small.includes(to);
  });
  const reached = new Set(['runtime/index.ts']);
  for (const file of reached) {
    for (const { from, to, isEager } of imports) if (from === file && isEager) reached.add(to);
  }
  expect(listed(eager.filter(({ from }) => reached.has(from)))).toEqual([]);
});

test('there are no import cycles, not even of types', () => {
  const cycles = [];
  const done = new Set();
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (trail.includes(file) || done.has(file)) return;
    for (const { from, to, isOwn } of imports) if (from === file && isOwn) visit(to, [...trail, file]);
    done.add(file);
  };
  for (const { from } of imports) visit(from, []);
  expect(cycles).toEqual([]);
});
