import { describeValue } from '../../errors.ts';
import { suggest } from '../../suggestions.ts';
import { badRequest, unsupported } from '../error.ts';

export const SHAPING = ['$select', '$expand'] as const;
export const NARROWING = ['$filter', '$orderby', '$top', '$skip'] as const;
const ALL = [...NARROWING, ...SHAPING, '$inlinecount', '$format'] as const;

export type OptionName = (typeof ALL)[number];
export type QueryOptions = Partial<Record<OptionName, string>>;

/** The options whose names start with `$`. OData leaves any others to the application, so they are ignored. */
export function readOptions(url: string): QueryOptions {
  const options: QueryOptions = {};
  for (const [written, value] of new URLSearchParams(url.split('?').slice(1).join('?'))) {
    if (written === '$skiptoken') throw unsupported('$skiptoken', 'Use $skip and $top.');
    if (!written.startsWith('$')) continue;
    const name = ALL.find((each) => each === written);
    if (!name) throw badRequest(`OData 2 has no query option ${describeValue(written)}. ${suggest(written, ALL, '')}`);
    if (name in options) throw badRequest(`The URL has ${name} twice. Keep one.`);
    options[name] = value;
  }
  return options;
}

/** Refuses an option that means nothing for `what`. `$format` goes with everything. */
export function allowOnly(options: QueryOptions, allowed: readonly OptionName[], what: string): void {
  const stray = ALL.find((name) => name in options && name !== '$format' && !allowed.includes(name));
  if (stray) throw badRequest(`${stray} does not apply to ${what}. Remove it.`);
}

export function wholeNumber(options: QueryOptions, name: '$top' | '$skip'): bigint | undefined {
  const text = options[name]?.trim();
  if (text === undefined) return undefined;
  if (/^\d{1,18}$/.test(text)) return BigInt(text);
  throw badRequest(`${name} cannot be ${describeValue(text)}. Give a whole number, 0 or more.`);
}

export function wantsCount({ $inlinecount = 'none' }: QueryOptions): boolean {
  if ($inlinecount === 'allpages' || $inlinecount === 'none') return $inlinecount === 'allpages';
  throw badRequest(`$inlinecount cannot be ${describeValue($inlinecount)}. Give allpages or none.`);
}
