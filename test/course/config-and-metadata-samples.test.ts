import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { getReady } from '../../scripts/ready.js';
import { generateModule, importService, loadMetadata } from '../../shared/tools/index.ts';
import { loadCourse, resolveName, sampleFiles } from '../../shared/tutor/catalog/index.ts';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { runProgram, sampleProgram } from '../../shared/tutor/running/index.ts';

await getReady();
const sample = (name: string) => resolveName(loadCourse(packageRoot), name, 'sample');
/** Without what a formatter may change: layout, and the order of imports. */
const bare = (text: string) => text.replace(/import \{[^}]*\}|[\s,;]/g, '');

test('a sample that borrows gets what it imports, and what that imports, beside its own files', () => {
  const files = sampleFiles(sample('animation-config'));
  expect([...files.keys()]).toEqual(expect.arrayContaining(['App.config', 'service.ts', 'colour.ts', 'disc.ts']));
  expect(files.has('page.ts')).toBe(false);
  expect(String(files.get('host.ts'))).toContain("from './service.ts'");
  expect(sampleFiles(sample('hello-proxy')).get('host.ts')).toEqual(
    sampleFiles(sample('hello-customer')).get('host.ts'),
  );
});

test("chapter 10's proxy and WSDL excerpts are what hello-customer publishes", { timeout: 60_000 }, async () => {
  const { chapter, dir } = sample('hello-proxy');
  const asWritten = (text: string) =>
    text.replace(/(http:\/\/localhost):\d+/g, '$1:8000').replace(/(net\.tcp:\/\/localhost):\d+/g, '$1:8080');
  let published = '';
  let generated = '';
  await runProgram(sampleProgram(sample('hello-customer')), {
    write: () => {},
    parts: 'host',
    network: 'any-port',
    limits: { time: 60_000 },
    async whileListening({ page, endpoints }) {
      for (const query of ['wsdl', 'wsdl=wsdl0', 'xsd=xsd0', 'xsd=xsd2']) {
        published += await (await fetch(`${page}?${query}`)).text();
      }
      const mex = endpoints.find(({ binding }) => binding === 'mexTcpBinding');
      generated = generateModule(importService(await loadMetadata(mex.address)));
    },
  });
  expect(bare(readFileSync(`${dir}/proxy.ts`, 'utf8'))).toBe(bare(asWritten(generated)));
  const excerpts = [...chapter.lesson.matchAll(/```xml\n(.*?)```/gs)].map(([, xml]) => bare(xml));
  expect(excerpts).not.toEqual([]);
  for (const excerpt of excerpts) expect(bare(asWritten(published))).toContain(excerpt);
});
