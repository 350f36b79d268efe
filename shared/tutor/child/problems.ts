import { basename } from 'node:path';
import type { Limits, Place, Problem } from './protocol.ts';

const seconds = (milliseconds: number): string => `${Math.round(milliseconds / 100) / 10} s`;

/** The words for each way in which code misbehaves: what happened, the likely cause, and what to do. */
export const problems = {
  endlessLoop: (time: number, place?: Place): Problem => ({
    kind: 'endless-loop',
    message: `Your code ran for ${seconds(time)} without a pause, so it was stopped. Look for an endless loop: one whose condition never becomes false.`,
    place,
  }),
  neverSettles: (doing: string, waited?: number): Problem => ({
    kind: 'never-settles',
    message: `Your code never finished ${doing}${waited ? ` (stopped after ${seconds(waited)})` : ''}. Look for a promise that never settles, a call that gets no reply, or a loop that never ends.`,
  }),
  exit: (how: string, place?: Place): Problem => ({
    kind: 'exit',
    message: `Your code ended the process (${how}) before the work was done. Return or throw instead of calling process.exit.`,
    place,
  }),
  flood: ({ output }: Limits): Problem => ({
    kind: 'flood',
    message: `Your code printed too much output (over ${output.toLocaleString('en')} characters), so it was stopped. Look for a console.log inside a loop that never ends.`,
  }),
  memory: ({ memory }: Limits): Problem => ({
    kind: 'memory',
    message: `Your code used more than ${memory} MB of memory, so it was stopped. Look for a loop that keeps adding to an array, a map or a string.`,
  }),
  offLimits: (path: string, place?: Place): Problem => ({
    kind: 'off-limits',
    message: `Your code reached for ${/[\\/]solutions([\\/]|$)/.test(path) ? "the course's solution" : "a file outside the exercise's folder"} (${basename(path)}), which is not allowed. Use only wcf-workshop, Node's own modules, and your own files.`,
    place,
  }),
  tampering: (what: string): Problem => ({
    kind: 'tampering',
    message: `Your code ${what}, which could fake a result, so it was stopped. Take that part out: only the checks decide.`,
  }),
  crash: (detail: string): Problem => ({
    kind: 'crash',
    message: `The process that ran your code ended unexpectedly: ${detail}`,
  }),
};
