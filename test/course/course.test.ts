import { expect, test } from 'vitest';
import { getReady } from '../../scripts/ready.js';
import { loadCourse } from '../../shared/tutor/catalog/index.ts';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { renderProof, verify } from '../../shared/tutor/verify/index.ts';

await getReady();

const course = loadCourse(packageRoot);

test.for(course.chapters)('$folderName is proven', { timeout: 600_000 }, async (chapter) => {
  const faults = [];
  for await (const proof of verify(course, [chapter])) {
    if (proof.findings.length > 0) faults.push(renderProof(proof, 100));
  }
  expect(faults.join('\n')).toBe('');
});
