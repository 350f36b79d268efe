import { counted } from '../runtime/wording.ts';
import { resolveName } from '../tutor/catalog/index.ts';
import { hasSolutions, type Proof, renderProof, verify } from '../tutor/verify/index.ts';
import type { Context } from './context.ts';

/** `wcf verify`: proves the course, or the named parts of it. */
export default async function verifyCourse(context: Context, names: string[]): Promise<number> {
  const { course } = context;
  const named = names.map((name) => resolveName(course, name, 'exercise', 'chapter', 'sample'));
  const proofs: Proof[] = [];
  for await (const proof of verify(course, named.length > 0 ? named : course.chapters)) {
    proofs.push(proof);
    context.print(renderProof(proof, context.width));
  }

  const problems = proofs.flatMap(({ findings }) => findings).length;
  if (context.json) context.printJson({ proofs });
  if (!hasSolutions(course)) context.print('\nThis course has no solutions, so they and the mistakes were not proven.');
  context.print(problems === 0 ? '\nNo problems found.' : `\n${counted(problems, 'problem')} to mend.`);
  return problems === 0 ? 0 : 1;
}
