import type { TransformFailure, TransformOptions } from 'esbuild';
import type { Problem } from './protocol.ts';

export function isTypeScript(file: string): boolean {
  return /(?<!\.d)\.m?ts$/.test(file);
}

/** How a learner's TypeScript becomes JavaScript. The source map lets a stack trace name the learner's own lines. */
export function compileOptions(path: string): TransformOptions {
  return {
    loader: 'ts',
    format: 'esm',
    target: 'node20',
    keepNames: true,
    sourcemap: 'inline',
    sourcesContent: false,
    sourcefile: path.split(/[\\/]/).at(-1),
  };
}

/** Explains what esbuild threw for a file. */
export function syntaxProblem(file: string, thrown: unknown): Problem {
  const first = (thrown as Partial<TransformFailure>).errors?.[0];
  if (!first) throw thrown;
  const { text, location } = first;
  const curly = /[‘’“”]/.test(text) ? ' Curly quotes come from pasted text: type straight ones.' : '';
  return {
    kind: 'syntax',
    message: `Syntax error in ${file}: ${text}.${curly}`,
    place: { file, line: location?.line ?? 1, code: location?.lineText.trim().slice(0, 200) },
  };
}
