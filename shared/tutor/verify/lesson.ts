import { join } from 'node:path';
import { type Chapter, type Course, fenceAttribute, resolveName } from '../catalog/index.ts';
import { readTextIfPresent } from '../text-file.ts';
import { findDrift } from './excerpt.ts';
import { type Finding, tolerantly } from './finding.ts';
import type { SampleRuns } from './sample-runs.ts';

interface Fence {
  readonly file: string;
  /** The line of the opening backticks. */
  readonly line: number;
  readonly info: string;
  readonly text: string;
}

function fencesOf({ lesson, dir }: Chapter): Fence[] {
  return [...lesson.matchAll(/^ *(`{3,})([^`\n]*)\n(.*?)^ *\1 *$/gms)].map(({ index, 2: info = '', 3: text = '' }) => ({
    file: join(dir, 'README.md'),
    line: lesson.slice(0, index).split('\n').length,
    info: info.trim(),
    text,
  }));
}

function compare({ file, line, text }: Fence, source: string, sourceName: string): Finding[] {
  const drift = findDrift(text, source);
  if (!drift) return [];
  const quoted = `lesson: ${text.split('\n')[drift.index]?.trim()}`;
  return [
    {
      file,
      line: line + 1 + drift.index,
      problem: `This excerpt has drifted from ${sourceName}.`,
      fix: 'Copy the lines again, in their order. A line of "…" stands for any that are left out.',
      detail: drift.found === undefined ? quoted : `${quoted}\nsource: ${drift.found}`,
    },
  ];
}

async function fenceFindings(fence: Fence, chapter: Chapter, course: Course, runs: SampleRuns): Promise<Finding[]> {
  const finding = (problem: string, fix: string): Finding[] => [{ file: fence.file, line: fence.line, problem, fix }];
  const from = fenceAttribute(fence.info, 'from');
  if (from !== undefined) {
    const source = readTextIfPresent(join(chapter.dir, from));
    if (source === undefined) return finding(`There is no file ${from}.`, "Give its path from the chapter's folder.");
    return compare(fence, source, from);
  }
  const run = fenceAttribute(fence.info, 'run');
  if (run !== undefined) {
    const [name = '', ...flags] = run.trim().split(/\s+/);
    const unknown = flags.find((flag) => flag !== '--trace');
    if (unknown) return finding(`run= does not take ${unknown}.`, 'Write a sample\'s name, and "--trace" if wanted.');
    const { output } = await runs.of(resolveName(course, name, 'sample'), flags.length > 0);
    return compare(fence, output, `what \`wcf run ${run}\` prints`);
  }
  if (!/^(ts|typescript)\b/.test(fence.info) || /\bsketch\b/.test(fence.info)) return [];
  return finding('This TypeScript is tied to no source.', 'Add from=SAMPLE/FILE to the fence, or mark it as a sketch.');
}

/** Proves that the code and the output in a lesson are the samples' own. */
export async function excerptFindings(chapter: Chapter, course: Course, runs: SampleRuns): Promise<Finding[]> {
  const found = fencesOf(chapter).map((fence) =>
    tolerantly(fence.file, () => fenceFindings(fence, chapter, course, runs)),
  );
  return (await Promise.all(found)).flat();
}
