/** Running a sample or an exercise as a program. */
export { type Program, programOf, sampleProgram } from './program.ts';
export { exitStatusAfter, type RunOptions, renderListening, runProgram } from './run.ts';
