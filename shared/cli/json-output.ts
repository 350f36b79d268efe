let hasPrinted = false;

/** Prints one JSON value on one line of standard output. */
export function printJson(value: unknown): void {
  hasPrinted = true;
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Gives a reader of `--json` a value when the command ended before it could print its own. */
export function printJsonFailure(message: string): void {
  if (!hasPrinted) printJson({ error: message });
}
