/** A failure whose message is written for the learner, and is shown as it is. */
export class CheckFailure extends Error {
  override name = 'CheckFailure';
}

/** The words for servers that should have been closed. `places` come from `openServers`. */
export function leftOpen(places: Iterable<string>): string {
  const where = [...new Set(places)].join(' and ');
  return `A host was left open, still listening on ${where}. Close each host when its work is done, with "await using" or with close() in a finally block.`;
}
