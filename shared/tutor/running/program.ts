import { existsSync } from 'node:fs';
import { type Exercise, type Sample, sampleFiles } from '../catalog/index.ts';
import { type Answer, readAnswer } from '../checker/answer.ts';
import { readContent, readFolder } from '../child/read-files.ts';
import type { Workspace } from '../workspace/index.ts';

/** The files that `wcf run` and `wcf serve` load. */
export interface Program extends Answer {
  readonly id: string;
  /** Where the files were read from. */
  readonly dir: string;
  /** Whether that is in the learner's workspace. */
  readonly isLearners: boolean;
}

/** A sample as the course has it. */
export function sampleProgram(sample: Sample): Program {
  const files = new Map([...sampleFiles(sample)].map(([file, bytes]) => [file, readContent(file, bytes)]));
  return { id: sample.id, dir: sample.dir, isLearners: false, files };
}

/** The learner's copy of an exercise, which is made if need be; or a sample, whose played copy comes first. */
export function programOf(item: Sample | Exercise, workspace: Workspace): Program {
  if (item.type === 'exercise') {
    const dir = workspace.prepare(item);
    return { id: item.id, dir, isLearners: true, ...readAnswer(item, dir) };
  }
  if (!existsSync(workspace.playDir(item))) return sampleProgram(item);
  const dir = workspace.prepare(item);
  return { id: item.id, dir, isLearners: true, files: readFolder(dir).files };
}

/** Whether there is anything to run. Some exercises are only a contract or a config file. */
export function isRunnable({ files }: Answer): boolean {
  return files.has('host.ts') || files.has('client.ts');
}
