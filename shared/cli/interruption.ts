const parentPid = process.ppid;

/** Resolves at the next Ctrl+C or request to terminate, which then does not end the process. A second one does. */
export function interruption(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      clearInterval(watch);
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    };
    // npm hands a signal to the shell that it put between us, and some shells die of it without passing it on.
    const isUnderNpm = process.env.WCF_COMMAND?.startsWith('npm ');
    const watch = isUnderNpm ? setInterval(() => process.ppid !== parentPid && stop(), 100).unref() : undefined;
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}
