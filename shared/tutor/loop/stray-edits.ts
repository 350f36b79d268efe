import { shownPath } from '../as-typed.ts';
import { findStrayEdits, moveStrayEdit } from '../workspace/stray-edits.ts';
import type { Session } from './session.ts';

/** If starters were edited in place of the learner's copies, asks whether to move the edits. */
export function offerToMoveStrayEdits(session: Session): void {
  const edits = findStrayEdits(session.state.course, session.workspace);
  const [first] = edits;
  if (!first) return;
  const files = shownPath(first.path) + (edits.length > 1 ? ` and ${edits.length - 1} more` : '');
  session.confirm(`You edited the course's starter, not your copy: ${files}. Move the edit to your copy?`, () => {
    const backups = edits
      .flatMap((edit) => moveStrayEdit(edit, session.workspace) ?? [])
      .map((path) => shownPath(path));
    session.set({
      notice: `Moved.${backups.length > 0 ? ` Your copy as it was is kept in ${backups.join(', ')}` : ''}`,
    });
  });
}
