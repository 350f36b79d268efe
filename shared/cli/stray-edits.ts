import { join } from 'node:path';
import { shownPath } from '../tutor/as-typed.ts';
import { findStrayEdits, moveStrayEdit } from '../tutor/workspace/stray-edits.ts';
import type { Context } from './context.ts';

/** Tells of starters that were edited in place of the learner's copies, and offers to move each edit. */
export async function offerToMoveStrayEdits(context: Context): Promise<void> {
  for (const edit of findStrayEdits(context.course, context.workspace)) {
    const copy = shownPath(join(context.workspace.dirOf(edit.exercise), edit.file));
    context.warn(`You edited the course's starter, ${shownPath(edit.path)}\nYour own copy is ${copy}`);
    if (!context.interactive && !context.yes) {
      context.warn(`To move the edit there and restore the starter: \`wcf check ${edit.exercise.id} --yes\`\n`);
    } else if (await context.confirm('Move the edit there, and restore the starter?')) {
      const backup = moveStrayEdit(edit, context.workspace);
      context.warn(`Moved.${backup ? ` What your copy held before is in ${shownPath(backup)}` : ''}\n`);
    }
  }
}
