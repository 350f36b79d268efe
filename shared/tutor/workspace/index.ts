/** The learner's copies and progress. docs/workspace.md describes the folder. */
export { editedFiles } from './copy.ts';
export { stateFolder, writeAtomically } from './files.ts';
export { firstUnpassed, isSolved, statusIn } from './position.ts';
export type { Progress } from './progress.ts';
export { scaffold, startScript } from './scaffold.ts';
export { locateWorkspace, Workspace } from './workspace.ts';
