import { spawnSync } from 'node:child_process';
import fs, { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listFiles } from '../../shared/tutor/folders.ts';
import { packageRoot } from '../../shared/tutor/installation.ts';
import { readText } from '../../shared/tutor/text-file.ts';
import { locateWorkspace, statusIn, Workspace } from '../../shared/tutor/workspace/index.ts';
import { findStrayEdits, moveStrayEdit } from '../../shared/tutor/workspace/stray-edits.ts';
import { commitAll, fixture } from './fixture.ts';

const passed = { status: 'passed', score: 2 } as const;
const progressFile = ({ root }: Workspace) => join(root, '.wcf', 'progress.json');

/** From now on each write stores a few bytes and then fails, as on a full disk. */
function fillTheDisk() {
  const write = fs.writeFileSync;
  const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((path) => {
    write(path, '{"ver');
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
  });
  const free = () => {
    spy.mockRestore();
    syncBuiltinESMExports();
  };
  syncBuiltinESMExports();
  onTestFinished(free);
  return free;
}

describe('copies', () => {
  test('the first visit copies the starter, and no check or hint', () => {
    const { workspace, hello } = fixture();
    expect(workspace.prepare(hello)).toBe(join(workspace.root, 'greetings', 'say-hello'));
    expect(listFiles(workspace.dirOf(hello))).toEqual(['names.ts', 'words.ts']);
  });

  test('a folder under the numbered chapter name is the copy, unless the usual one holds work', () => {
    const { workspace, hello } = fixture();
    const usual = workspace.prepare(hello);
    const numbered = join(workspace.root, hello.chapter.folderName, hello.id);
    mkdirSync(numbered, { recursive: true });
    writeFileSync(join(numbered, 'words.ts'), 'copied in');
    expect(workspace.prepare(hello)).toBe(numbered);
    expect(listFiles(numbered)).toEqual(['names.ts', 'words.ts']);
    expect(readText(join(numbered, 'words.ts'))).toBe('copied in');
    writeFileSync(join(usual, 'words.ts'), 'worked on');
    expect(workspace.prepare(hello)).toBe(usual);
  });

  test("the course's own folders are never taken for a copy", () => {
    const { hello } = fixture();
    for (const dir of [hello.dir, hello.solutionDir]) {
      expect(new Workspace(join(dir, '..', '..')).dirOf(hello)).not.toBe(dir);
    }
  });

  test('an untouched file follows its starter, even if an editor changed its line endings', () => {
    const { workspace, hello, starter, mine } = fixture();
    workspace.prepare(hello);
    writeFileSync(mine, `\ufeff${readText(mine).replaceAll('\n', '\r\n')}`);
    writeFileSync(starter, '// updated\n');
    writeFileSync(join(hello.dir, 'extra.ts'), '');
    rmSync(join(hello.dir, 'names.ts'));
    workspace.prepare(hello);
    expect(readText(mine)).toBe('// updated\n');
    expect(listFiles(dirname(mine))).toEqual(['extra.ts', 'words.ts']);
  });

  test.each([false, true])('an edited file survives an update (the records lost: %s)', (isLost) => {
    const { workspace, hello, starter, mine } = fixture();
    workspace.prepare(hello);
    writeFileSync(mine, '// mine');
    if (isLost) rmSync(join(workspace.root, '.wcf'), { recursive: true });
    for (const update of ['// one', '// two']) {
      writeFileSync(starter, update);
      workspace.prepare(hello);
    }
    expect(readText(mine)).toBe('// mine');
  });

  test('a deleted file of my own stays deleted, and a deleted folder is copied again', () => {
    const { workspace, hello, mine } = fixture();
    workspace.prepare(hello);
    rmSync(mine);
    workspace.prepare(hello);
    expect(existsSync(mine)).toBe(false);
    rmSync(dirname(mine), { recursive: true });
    workspace.prepare(hello);
    expect(existsSync(mine)).toBe(true);
  });

  test('each reset keeps its own backup of edited and added files', () => {
    const { workspace, hello, starter, mine } = fixture();
    workspace.prepare(hello);
    workspace.recordResult(hello, passed);
    const backups = ['// one', '// two'].map((text) => {
      writeFileSync(mine, text);
      writeFileSync(join(dirname(mine), 'notes.txt'), text);
      return workspace.reset(hello) ?? '';
    });
    expect(backups.map((backup) => listFiles(backup).map((file) => readText(join(backup, file))))).toEqual([
      ['// one', '// one'],
      ['// two', '// two'],
    ]);
    expect(readText(mine)).toBe(readText(starter));
    expect(statusIn(workspace.progress, hello)).toBe('todo');
    expect(workspace.reset(hello)).toBeUndefined();
  });

  test('a full disk leaves no half-written copy', () => {
    const { workspace, hello, starter, mine } = fixture();
    workspace.prepare(hello);
    const before = readText(mine);
    writeFileSync(starter, '// updated');
    fillTheDisk();
    expect(() => workspace.prepare(hello)).toThrow(/ENOSPC/);
    expect(readText(mine)).toBe(before);
    expect(readdirSync(dirname(mine))).toEqual(['names.ts', 'words.ts']);
  });

  test.each([true, false])('an edit made to the starter moves to the copy for good (git: %s)', (hasGit) => {
    const { course, workspace, hello, starter, mine } = fixture();
    if (hasGit) commitAll(course.root);
    else utimesSync(join(hello.dir, 'README.md'), 0, 0);
    const original = readText(starter);
    workspace.prepare(hello);
    writeFileSync(mine, '// earlier');
    writeFileSync(starter, '// misplaced');
    const [backup = ''] = findStrayEdits(course, workspace).map((edit) => moveStrayEdit(edit, workspace));
    workspace.prepare(hello);
    expect([readText(mine), readText(starter)]).toEqual(['// misplaced', original]);
    expect(readText(join(backup, 'greetings', 'say-hello', 'words.ts'))).toBe('// earlier');
    expect(findStrayEdits(course, workspace)).toEqual([]);
  });
});

describe('progress', () => {
  function withProgress(text: string) {
    const made = fixture();
    made.workspace.create();
    writeFileSync(progressFile(made.workspace), text);
    return made;
  }

  test('unknown ids and fields are kept', () => {
    const saved = { version: 1, later: true, exercises: { retired: passed }, chapters: { gone: { lessonRead: true } } };
    const { workspace, hello } = withProgress(JSON.stringify(saved));
    workspace.recordResult(hello, passed);
    expect(workspace.progress).toEqual({ ...saved, exercises: { retired: passed, 'say-hello': passed } });
  });

  test.each(['', '{"version":1,"exerc', 'null', '{"version":1,"exercises":[]}'])('damage (%j) is backed up', (text) => {
    const { workspace, hello, warnings } = withProgress(text);
    expect(statusIn(workspace.progress, hello)).toBe('todo');
    workspace.recordResult(hello, passed);
    expect(statusIn(workspace.progress, hello)).toBe('passed');
    expect(warnings).toEqual([expect.stringContaining('wcf check --all')]);
    const backups = join(workspace.root, '.wcf', 'backups');
    expect(readdirSync(backups).map((dated) => readText(join(backups, dated, '.wcf', 'progress.json')))).toEqual([
      text,
    ]);
  });

  test('a newer version is refused unharmed', () => {
    const { workspace, hello, mine } = withProgress('{"version":2}');
    expect(() => workspace.recordResult(hello, passed)).toThrow(/newer version/);
    expect(() => workspace.prepare(hello)).toThrow(/newer version/);
    expect([readFileSync(progressFile(workspace), 'utf8'), existsSync(mine)]).toEqual(['{"version":2}', false]);
  });

  test('the lock of a killed tutor is taken over', () => {
    const { workspace, hello } = fixture();
    workspace.create();
    writeFileSync(`${progressFile(workspace)}.lock`, String(spawnSync(process.execPath, ['-v']).pid));
    workspace.recordResult(hello, passed);
    expect(statusIn(new Workspace(workspace.root).progress, hello)).toBe('passed');
  });

  test('a full disk costs a warning, keeps the old file, and the result is saved once there is room', () => {
    const { workspace, hello, warnings } = fixture();
    workspace.setCurrent(hello);
    const free = fillTheDisk();
    workspace.recordResult(hello, passed);
    expect(warnings).toEqual([expect.stringContaining('could not be saved')]);
    expect(new Workspace(workspace.root).progress).toMatchObject({ current: 'say-hello', exercises: {} });
    free();
    workspace.setCurrent(hello);
    expect(statusIn(new Workspace(workspace.root).progress, hello)).toBe('passed');
  });
});

test("the workspace is the chosen one, else the one around the current folder, else the checkout's", () => {
  const { folder, workspace, hello } = fixture();
  const inside = workspace.prepare(hello);
  expect(locateWorkspace('other', inside)).toBe(join(inside, 'other'));
  expect(locateWorkspace(undefined, inside)).toBe(workspace.root);
  expect(locateWorkspace(undefined, folder)).toBe(join(packageRoot, 'workspace'));
});

test("a folder's own package.json is left alone, and a file is no workspace", () => {
  const { workspace, starter } = fixture();
  mkdirSync(workspace.root);
  writeFileSync(join(workspace.root, 'package.json'), '{}');
  workspace.create();
  expect(readText(join(workspace.root, 'package.json'))).toBe('{}');
  expect(() => new Workspace(starter)).toThrow(/is a file/);
});
