import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchFolder } from '../../shared/tutor/watch.ts';
import { scratchFolder } from '../scratch-folder.ts';

test('a save is seen in place, by rename, and by polling once the system has lost the folder', async () => {
  const dir = join(scratchFolder(), 'exercise');
  const file = join(dir, 'service.ts');
  mkdirSync(dir);
  writeFileSync(file, 'first');
  const onChange = vi.fn();
  onTestFinished(watchFolder(dir, onChange));
  const saves = [
    () => writeFileSync(file, 'in place'),
    () => [writeFileSync(`${file}~`, 'by rename'), renameSync(`${file}~`, file)],
    () => [rmSync(dir, { recursive: true }), mkdirSync(dir)],
    () => writeFileSync(file, 'in the new folder'),
  ];
  for (const save of saves) {
    onChange.mockClear();
    save();
    await expect.poll(() => onChange.mock.calls.length, { timeout: 30_000 }).toBeGreaterThan(0);
  }
});
