import { foldCase, isSlash, type Segment, type UriTemplate } from './uri-template.ts';

/** The part of a request's URL that follows the endpoint's address, unescaped. */
export interface RelativeUri {
  /** A final slash shows as a last, empty step. */
  readonly steps: readonly string[];
  /** By names that `foldCase` has been through. */
  readonly query: ReadonlyMap<string, string>;
}

export interface TemplateMatch {
  /** Each variable's text. Null for a query variable that the URL leaves out. */
  readonly variables: ReadonlyMap<string, string | null>;
  /** How exact the match is, segment by segment and then in the query. Lower is better. */
  readonly rank: readonly number[];
}

type Variables = Map<string, string | null>;

export function matchTemplate(template: UriTemplate, { steps, query }: RelativeUri): TemplateMatch | undefined {
  const variables: Variables = new Map();
  if (!matchPath(template.segments, steps, variables)) return undefined;
  for (const { key, value, isVariable } of template.query) {
    const given = query.get(foldCase(key)) ?? null;
    if (isVariable) variables.set(value, given);
    else if (given !== value) return undefined;
  }
  // Between a template with a query and its twin without, the first wins only if the URL has all that it asks for.
  const isWhole = template.query.every(({ key }) => query.has(foldCase(key)));
  const queryRank = template.query.length === 0 ? 1 : isWhole ? 0 : 2;
  return { variables, rank: [...template.segments.map(rankOf), -1, queryRank] };
}

/** Sorts the better match first. */
export function compareMatches({ rank: a }: TemplateMatch, { rank: b }: TemplateMatch): number {
  return a.map((rank, index) => rank - (b[index] ?? rank)).find((difference) => difference !== 0) ?? 0;
}

/** Whether some URL would match both templates equally well. */
export function areAmbiguous(one: UriTemplate, other: UriTemplate): boolean {
  if (shapeOf(one) !== shapeOf(other) || (one.query.length === 0) !== (other.query.length === 0)) return false;
  const literalsOf = ({ query }: UriTemplate): UriTemplate['query'] => query.filter(({ isVariable }) => !isVariable);
  return !literalsOf(one).some((ours) =>
    literalsOf(other).some(({ key, value }) => foldCase(key) === foldCase(ours.key) && value !== ours.value),
  );
}

function shapeOf({ segments }: UriTemplate): string {
  const literalsOf = (segment: Segment): readonly string[] =>
    segment.kind === 'compound' ? segment.literals : segment.kind === 'literal' ? [segment.text] : [];
  return foldCase(JSON.stringify(segments.map((segment) => [segment.kind, ...literalsOf(segment)])));
}

/** A literal, then a compound (the more literal text, the sooner), then a variable, then a wildcard. */
function rankOf(segment: Segment): number {
  if (segment.kind === 'compound') return 1 / segment.literals.join('').length;
  return { literal: 0, variable: 2, wildcard: 3 }[segment.kind];
}

function matchPath(segments: readonly Segment[], steps: readonly string[], variables: Variables): boolean {
  const endsInSlash = steps.at(-1) === '';
  const given = endsInSlash ? steps.slice(0, -1) : steps;
  const wantsSlash = isSlash(segments.at(-1));
  const wanted = wantsSlash ? segments.slice(0, -1) : segments;
  for (const [index, segment] of wanted.entries()) {
    if (segment.kind === 'wildcard') {
      if (segment.name) variables.set(segment.name, steps.slice(index).join('/'));
      return true;
    }
    if (!matchSegment(segment, given[index], variables)) return false;
  }
  // Where defaults fill in the end of the path, the slash before them may be there or not.
  return given.length < wanted.length || (given.length === wanted.length && endsInSlash === wantsSlash);
}

function matchSegment(segment: Segment, step: string | undefined, variables: Variables): boolean {
  if (segment.kind === 'variable') {
    const value = step ?? segment.fallback;
    variables.set(segment.name, value ?? null);
    return value !== undefined && value !== '';
  }
  if (step === undefined) return false;
  if (segment.kind === 'compound') return matchCompound(segment.literals, segment.names, step, variables);
  return segment.kind === 'literal' && foldCase(segment.text) === foldCase(step);
}

/** Each variable takes as little as it can, but never nothing, and the last takes the surplus. */
function matchCompound(
  literals: readonly string[],
  names: readonly string[],
  step: string,
  variables: Variables,
): boolean {
  const text = foldCase(step);
  const [first = '', ...between] = literals.map(foldCase);
  const last = between.pop() ?? '';
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  let start = first.length;
  for (const [index, name] of names.entries()) {
    const next = between[index];
    const end = next === undefined ? text.length - last.length : text.indexOf(next, start + 1);
    if (end <= start) return false;
    variables.set(name, step.slice(start, end));
    start = end + (next?.length ?? 0);
  }
  return true;
}
