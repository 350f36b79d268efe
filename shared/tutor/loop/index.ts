import type { Course } from '../catalog/index.ts';
import { Checker } from '../checker/index.ts';
import { openInEditor } from '../editor.ts';
import { programOf, runProgram } from '../running/index.ts';
import { textWidth } from '../screens/frame.ts';
import { screenOf } from '../screens/screen.ts';
import type { Step } from '../steps.ts';
import { watchFolder } from '../watch.ts';
import type { Workspace } from '../workspace/index.ts';
import { EventQueue } from './events.ts';
import { handle, startSession } from './handle.ts';
import type { Services, Session } from './session.ts';
import { Terminal } from './terminal.ts';

async function loop(session: Session, events: EventQueue, terminal: Terminal): Promise<void> {
  try {
    terminal.open();
    while (!session.isOver) {
      if (events.isEmpty) terminal.draw(screenOf(session.state).lines);
      await handle(session, await events.next());
    }
  } finally {
    session.stopJobs();
    terminal.close();
  }
}

/** The interactive course, until the learner quits. Given `only`, it shows just that lesson or quiz. */
export async function runTutor(course: Course, workspace: Workspace, only?: Step): Promise<void> {
  const events = new EventQueue();
  const terminal = new Terminal(events.post);
  const checker = new Checker({ warm: !only });
  const services: Services = {
    post: events.post,
    watch: watchFolder,
    check: (exercise, dir, signal) => checker.check(exercise, dir, { signal }),
    edit: (path) => terminal.lend(() => openInEditor(path)),
    async run(item, write, signal) {
      await runProgram(programOf(item, workspace), { trace: true, write, signal, width: textWidth(terminal.size) });
      write('\n(The run has ended.)');
    },
  };
  const { onWarning } = workspace;
  workspace.onWarning = (text) => events.post({ type: 'warning', text });
  try {
    await loop(startSession(course, workspace, services, terminal.size, only), events, terminal);
  } finally {
    workspace.onWarning = onWarning;
    await checker.close();
  }
}
