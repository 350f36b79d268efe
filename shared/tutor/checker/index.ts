/** The checker: one verdict from the type check and an exercise's checks. */
export { type Answer, answerFrom, readAnswer, solutionAnswer, starterAnswer } from './answer.ts';
export { Checker, type CheckerOptions } from './checker.ts';
export { type CheckJson, errorText, type VerdictJson, verdictJson } from './json.ts';
export { renderVerdict } from './render.ts';
export { judge, type Verdict } from './verdict.ts';
