import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { command, quoted, shownPath } from '../tutor/as-typed.ts';
import { readText } from '../tutor/text-file.ts';
import { firstUnpassed, startScript, stateFolder, Workspace } from '../tutor/workspace/index.ts';
import type { Context } from './context.ts';

/** `wcf init`: makes a folder a workspace. What the folder already holds stays as it is. */
export default function init(context: Context, [folder = '.']: string[]): void {
  const workspace = new Workspace(resolve(folder), (text) => context.warn(text));
  const { root } = workspace;
  const existed = existsSync(join(root, stateFolder));
  const first = firstUnpassed(context.course, workspace.progress);
  workspace.create();
  if (first) workspace.prepare(first);
  if (context.json) {
    context.printJson({ workspace: root });
    return;
  }
  const path = quoted(shownPath(root));
  context.print(
    existed ? `${root} is a workspace already; your work in it is unchanged.` : `Made a workspace in ${root}`,
  );
  context.print('Open that folder in your editor. To take the course:');
  if (readText(join(root, 'package.json')).includes(startScript(stateFolder))) {
    context.print(`  cd ${path}\n  ${command() === 'wcf' ? 'wcf' : 'npm start'}`);
  } else {
    context.print(`  ${command(`--workspace ${path}`)}`);
  }
}
