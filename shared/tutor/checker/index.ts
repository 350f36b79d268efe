/** The checker: one verdict from the type check and an exercise's checks. */
export { type Answer, answerFrom, readAnswer, solutionAnswer, starterAnswer } from './answer.ts';
export { Checker, type CheckerOptions, type CheckOptions } from './checker.ts';
export { type CheckJson, checkMessage, errorText, type VerdictJson, verdictJson } from './json.ts';
export { type Layout, renderProblem, renderVerdict } from './render.ts';
export { type CheckResult, judge, pointsEarned, type TypeProblem, type Verdict } from './verdict.ts';
