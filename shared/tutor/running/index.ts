/** Running a sample or an exercise as a program. */
export { isRunnable, type Program, programOf, sampleProgram } from './program.ts';
export { exitStatusAfter, type RunOptions, type RunResult, renderListening, runProgram } from './run.ts';
