import { join } from 'node:path';
import { type MessageEvent, observeServiceErrors } from '../../runtime/index.ts';
import { NS } from '../../runtime/xml/namespaces.ts';
import { describeBriefly, isFromClient, observeEachMessage } from '../trace/index.ts';
import { describeError, tidy } from './describe-error.ts';
import { findPlace } from './places.ts';
import type { Failure, Place } from './protocol.ts';

/** Opening, acknowledging, closing and abandoning a reliable session say nothing about the learner's code. */
function isHousekeeping(event: MessageEvent): boolean {
  const { action, fault } = event.message ?? {};
  if (isFromClient(event) && fault?.code.has('SequenceTerminated')) return true;
  return action?.startsWith(`${NS.reliableMessaging}/`) ?? false;
}

/** Watches a check's last call, to help explain its failure. */
export class Evidence {
  readonly #dir: string;
  readonly #learnerFiles: readonly string[];
  #request: MessageEvent | undefined;
  #reply: MessageEvent | undefined;
  #serviceError: Error | undefined;

  constructor(dir: string, learnerFiles: readonly string[]) {
    this.#dir = dir;
    this.#learnerFiles = learnerFiles;
    observeEachMessage((event) => {
      if (isHousekeeping(event)) return;
      if (isFromClient(event)) [this.#request, this.#reply] = [event, undefined];
      else this.#reply ??= event;
    });
    observeServiceErrors(({ error }) => {
      this.#serviceError = error;
    });
  }

  clear(): void {
    this.#request = this.#reply = this.#serviceError = undefined;
  }

  explain(failure: Failure): Failure {
    const serviceError = this.#serviceError && describeError(this.#dir, this.#serviceError);
    const call = [this.#request, this.#reply].filter((event) => event !== undefined);
    return {
      ...failure,
      place: failure.place ?? (serviceError?.place ? undefined : this.#operationPlace()),
      serviceError,
      messages: call.map((event) => tidy(this.#dir, describeBriefly(event))),
    };
  }

  /** A wrong result has no stack trace. The next best place is the learner's method for the operation last called. */
  #operationPlace(): Place | undefined {
    const name = /\w+$/.exec(this.#request?.message?.action ?? '')?.[0];
    // When the learner wrote the client too, either side may be wrong, and a guess would mislead.
    if (!name || this.#learnerFiles.includes('client.ts')) return undefined;
    const method = new RegExp(`^\\s*(async +)?${name} *\\(`);
    return this.#learnerFiles
      .map((file) => findPlace(this.#dir, join(this.#dir, file), (line) => method.test(line)))
      .find(Boolean);
  }
}
