/** HTML that is safe to put in a page. `html` makes it from text. */
export interface Markup {
  readonly source: string;
}

type Part = Markup | string | number | false | undefined | readonly Part[];

function sourceOf(part: Part): string {
  if (part === undefined || part === false) return '';
  if (typeof part !== 'object') return String(part).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return 'source' in part ? part.source : part.map(sourceOf).join('');
}

/** A template in which every value is text, unless it is itself markup. */
export function html(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  const pieces = literals.map((literal, index) => literal.replace(/\n\s*/g, '\n') + sourceOf(parts[index]));
  return { source: pieces.join('') };
}
