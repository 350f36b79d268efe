/** A host, a channel, an application, or a list of those. */
export type Closable = { abort(): unknown } | { close(): unknown } | readonly Closable[];

const pending: (() => unknown)[] = [];

/** Runs `action` when the current check ends, however it ends. The last one given runs first. */
export function afterCheck(action: () => unknown): void {
  pending.push(action);
}

/** Closes something that the learner's code opened and handed over, when the current check ends. */
export function closeAfterCheck<T extends Closable>(resource: T): T {
  const closable: Closable = resource;
  if ('abort' in closable) afterCheck(() => closable.abort());
  else if ('close' in closable) afterCheck(() => closable.close());
  else closable.forEach(closeAfterCheck);
  return resource;
}

export async function cleanUp(): Promise<void> {
  for (let action = pending.pop(); action; action = pending.pop()) {
    try {
      await action();
    } catch {
      // The check has had its say, and whatever this leaves open is reported as left open.
    }
  }
}
