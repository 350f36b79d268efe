import { writeSync } from 'node:fs';
import { type ChildEvent, eventDescriptor, type Job } from './protocol.ts';

export type Send = (event: ChildEvent) => void;

// Taken before any learner code runs, which could replace them to read the token.
const { stringify } = JSON;
const write = writeSync;

/** Events are written at once, not queued, so the tutor has them even if the next statement loops for ever. */
export function senderFor({ token }: Job): Send {
  return (event) => {
    try {
      // Without a prototype, the event inherits no `toJSON` that could rewrite it.
      write(eventDescriptor, `\n${token}${stringify({ __proto__: null, ...event })}\n`);
    } catch {
      // The tutor has gone, and the watchdog is about to end this process.
    }
  };
}
