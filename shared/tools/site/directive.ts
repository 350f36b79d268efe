import { InvalidOperationException } from '../../runtime/index.ts';
import { suggest } from '../../runtime/suggestions.ts';

/** What a `.svc` file says. An attribute that is absent is empty. */
export interface Directive {
  readonly service: string;
  readonly factory: string;
  readonly codeBehind: string;
}

const ATTRIBUTES = ['Service', 'Factory', 'CodeBehind', 'Language', 'Debug'];
const COMPILER_ATTRIBUTES = ['CompilerOptions', 'WarningLevel', 'Explicit', 'Strict', 'Description'];
const EXAMPLE = '<%@ ServiceHost Service="Calculator" %>';

/** Reads `<%@ ServiceHost Service="…" %>`. As in ASP.NET, letter case does not count and quotes are optional. */
export function parseDirective(text: string, file: string): Directive {
  const refuse = (reason: string): Error => new InvalidOperationException(`${file} ${reason}`);
  const body = /<%\s*@\s*ServiceHost\b(.*?)%>/is.exec(text.replace(/<%--.*?(--%>|$)/gs, ''))?.[1];
  if (body === undefined) throw refuse(`has no ServiceHost directive. Write one, as in ${EXAMPLE}.`);
  if (/=\s*[“”‘’„]|[“”‘’](\s|$)/.test(body)) throw refuse('has curly quotes. Retype them as straight ones (").');

  const values = new Map<string, string>();
  for (const [, name = '', ...value] of body.matchAll(/(?<![\w:])([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g)) {
    const known = [...ATTRIBUTES, ...COMPILER_ATTRIBUTES].find((other) => other.toLowerCase() === name.toLowerCase());
    if (!known) throw refuse(`has the unknown attribute ${name}. ${suggest(name, ATTRIBUTES, '')}`);
    values.set(known, value.join('').trim());
  }
  const service = values.get('Service');
  if (!service) throw refuse(`does not name its service. Name the class, as in ${EXAMPLE}.`);
  return { service, factory: values.get('Factory') ?? '', codeBehind: values.get('CodeBehind') ?? '' };
}
