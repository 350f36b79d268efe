import { shownPath } from '../tutor/as-typed.ts';
import { resolveName } from '../tutor/catalog/index.ts';
import { editedFiles } from '../tutor/workspace/index.ts';
import type { Context } from './context.ts';

/** `wcf play`: copies a sample into the workspace. An earlier copy keeps its edits. */
export default function play(context: Context, [name = '']: string[]): void {
  const { course, workspace } = context;
  const sample = resolveName(course, name, 'sample');
  const dir = workspace.prepare(sample);
  const copy = workspace.copyOf(sample);
  if (context.json) {
    context.printJson({ id: sample.id, dir, files: copy.files });
    return;
  }
  if (editedFiles(copy).length > 0)
    context.print(`Your changes are as you left them. \`wcf reset ${sample.id}\` starts over.`);
  context.print(`Your copy of ${sample.id} is in ${shownPath(dir)}`);
  context.print(`Change any of its files (${copy.files.join(', ')}), then:`);
  context.print(`  wcf run ${sample.id} --trace`);
}
