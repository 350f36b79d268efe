/** Grading: from a class's folders and zips to a gradebook. docs/grading.md describes it. */
export { type Format, formats, renderGradebook } from './formats/index.ts';
export { type GradeOptions, grade, type Progress } from './grade.ts';
export type { Gradebook } from './model.ts';
export { loadPrivateChecks, type PrivateChecks } from './private-checks.ts';
export { Layout } from './submissions/layout.ts';
export { readRoster, type Submission } from './submissions/roster.ts';
