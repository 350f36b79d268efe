import { escapeText } from '../runtime/xml/text-writer.ts';

/** HTML that is safe to put in a page. `html` makes it from text. */
export interface Markup {
  readonly source: string;
}

type Part = Markup | string | number | false | undefined | readonly Part[];

function sourceOf(part: Part): string {
  if (part === undefined || part === false) return '';
  if (typeof part !== 'object') return escapeText(String(part)).replaceAll('"', '&quot;');
  return 'source' in part ? part.source : part.map(sourceOf).join('');
}

/** A template in which every value is text, unless it is itself markup. Its attributes take double quotes. */
export function html(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  const pieces = literals.map((literal, index) => literal.replace(/\n\s*/g, '\n') + sourceOf(parts[index]));
  return { source: pieces.join('') };
}
