import { randomUUID } from 'node:crypto';

export const UNIQUE_ID_PREFIX = 'urn:uuid:';
export const UNIQUE_ID = new RegExp(`^${UNIQUE_ID_PREFIX}[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}$`);

/** A new id for a message, a session or a sequence, in the form that WCF gives its own. */
export function uniqueId(): string {
  return UNIQUE_ID_PREFIX + randomUUID();
}
