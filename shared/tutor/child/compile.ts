import type { TransformFailure, TransformOptions } from 'esbuild';
import { COMPILING, quoteAdvice } from '../../tools/hosting/compiling.ts';
import type { Problem } from './protocol.ts';

export function isTypeScript(file: string): boolean {
  return /(?<!\.d)\.m?ts$/.test(file);
}

/** How a learner's TypeScript becomes JavaScript. The source map lets a stack trace name the learner's own lines. */
export function compileOptions(path: string): TransformOptions {
  return {
    ...COMPILING,
    loader: 'ts',
    format: 'esm',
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
  return {
    kind: 'syntax',
    message: `Syntax error in ${file}: ${text}.${quoteAdvice(text)}`,
    place: { file, line: location?.line ?? 1, code: location?.lineText.trim().slice(0, 200) },
  };
}
