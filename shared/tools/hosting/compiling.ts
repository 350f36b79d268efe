// What the two roads from a user's TypeScript to running code have in common, so that it behaves alike on both.
// A host bundles it (modules.ts), since only a bundle can be loaded afresh after an edit. The tutor's child process
// takes it file by file, since each import is judged, and each error is traced to its line.

/** esbuild's options. A service is known by the name of its class, so names are kept. */
export const COMPILING = { target: 'node20', keepNames: true } as const;

/** A sentence to follow the compiler's complaint, if that is about a curly quote. */
export function quoteAdvice(complaint: string): string {
  return /[‘’“”]/.test(complaint) ? ' Curly quotes come from pasted text: type straight ones.' : '';
}
