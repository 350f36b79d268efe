import { ArgumentException, describeValue, InvalidOperationException } from '../errors.ts';

export type Segment =
  | { readonly kind: 'literal'; readonly text: string }
  /** `fallback` is the default, as in `{page=1}`; undefined if there is none. */
  | { readonly kind: 'variable'; readonly name: string; readonly fallback: string | null | undefined }
  /** As in `{name}.{extension}`: a literal, which may be empty at either end, around each variable. */
  | { readonly kind: 'compound'; readonly literals: readonly string[]; readonly names: readonly string[] }
  | { readonly kind: 'wildcard'; readonly name: string | undefined };

export interface QueryPair {
  readonly key: string;
  /** The variable's name, or the literal value. */
  readonly value: string;
  readonly isVariable: boolean;
}

/** The shape of an operation's URLs, after the endpoint's address: `Products/{id}?currency={currency}`. */
export class UriTemplate {
  readonly text: string;
  /** A final slash shows as a last, empty literal. So the empty template has one segment. */
  readonly segments: readonly Segment[];
  readonly query: readonly QueryPair[];
  readonly pathVariables: readonly string[];
  readonly queryVariables: readonly string[];

  constructor(text: string) {
    this.text = text;
    const [path = '', ...query] = text.replace(/^\/|#.*/g, '').split('?');
    this.segments = path.split('/').map((part) => this.#parseSegment(part));
    this.query =
      query.join('?') === ''
        ? []
        : query
            .join('?')
            .split('&')
            .map((part) => this.#parsePair(part));
    this.pathVariables = this.segments.flatMap(variablesOf);
    this.queryVariables = this.query.filter(({ isVariable }) => isVariable).map(({ value }) => value);
    this.#check();
  }

  /** The relative URL with each variable's value. A query variable whose value is null is left out. */
  bind(valueFor: (variable: string) => string | null): string {
    const path = this.segments.map((segment) => this.#bindSegment(segment, valueFor)).join('/');
    const pairs = this.query.flatMap(({ key, value, isVariable }) => {
      const text = isVariable ? valueFor(value) : value;
      return text === null ? [] : `${encodeURIComponent(key)}=${encodeURIComponent(text)}`;
    });
    return path.replace(/(?<!\/)\/{2,}$/, '/') + (pairs.length > 0 ? `?${pairs.join('&')}` : '');
  }

  #bindSegment(segment: Segment, valueFor: (variable: string) => string | null): string {
    // A URL would lose these on the way, and reach some other operation.
    const escaped = (name: string, value: string | null): string => {
      if (value && value !== '.' && value !== '..') return encodeURIComponent(value);
      throw new ArgumentException(
        `{${name}} is in the path of '${this.text}', so it cannot be ${describeValue(value)}.`,
      );
    };
    switch (segment.kind) {
      case 'literal':
        return encodeURI(segment.text);
      case 'variable': {
        const value = valueFor(segment.name) || segment.fallback;
        return value === null ? '' : escaped(segment.name, value ?? valueFor(segment.name));
      }
      case 'compound': {
        const values = segment.names.map((name) => escaped(name, valueFor(name)));
        return segment.literals.map((literal, index) => encodeURI(literal) + (values[index] ?? '')).join('');
      }
      case 'wildcard': {
        const { name = '' } = segment;
        const steps = name ? (valueFor(name) ?? '').split('/') : [];
        return steps.map((step) => step && escaped(name, step)).join('/');
      }
    }
  }

  #parseSegment(text: string): Segment {
    if (text === '*') return { kind: 'wildcard', name: undefined };
    const pieces = text.split(/\{([^{}]*)\}/);
    const literals = pieces.filter((_, index) => index % 2 === 0);
    const names = pieces.filter((_, index) => index % 2 === 1);
    if (/[{}]/.test(literals.join(''))) throw this.#error('has a brace without its partner');
    if (names.length === 0) return { kind: 'literal', text: this.#unescape(text) };
    if (literals.slice(1, -1).includes('')) throw this.#error('has two variables with nothing between them');
    if (literals.join('') !== '') {
      const plain = names.map((name) => this.#plainName(name));
      return { kind: 'compound', literals: literals.map((literal) => this.#unescape(literal)), names: plain };
    }
    if (text.startsWith('{*')) return { kind: 'wildcard', name: this.#plainName(text.slice(2, -1)) };
    const [, name = '', given] = /^([^=]*)(?:=(.+))?$/.exec(text.slice(1, -1)) ?? [];
    const fallback = given === 'null' ? null : given && this.#unescape(given);
    return { kind: 'variable', name: this.#plainName(name), fallback };
  }

  #parsePair(text: string): QueryPair {
    const [, key, name, literal = ''] = /^([^={}]+)=(?:\{([^{}]*)\}|([^{}]*))$/.exec(text) ?? [];
    if (!key) throw this.#error(`has '${text}' in its query, which is neither name=value nor name={variable}`);
    const value = name === undefined ? this.#unescape(literal) : this.#plainName(name);
    return { key: this.#unescape(key), value, isVariable: name !== undefined };
  }

  #plainName(name: string): string {
    if (/^[^\s*=]+$/.test(name)) return name;
    throw this.#error(`has the variable {${name}}. Only a whole path segment may be {name=default} or {*name}`);
  }

  #unescape(text: string): string {
    try {
      return decodeURIComponent(text);
    } catch {
      throw this.#error('has a % that starts no escape. Write %25');
    }
  }

  #check(): void {
    const { segments } = this;
    if (segments.slice(0, -1).some(({ kind }) => kind === 'wildcard')) throw this.#error('goes on after its wildcard');
    const variable = repeated([...this.pathVariables, ...this.queryVariables]);
    if (variable) throw this.#error(`has the variable {${variable}} twice`);
    const key = repeated(this.query.map(({ key }) => key));
    if (key) throw this.#error(`has '${key}' twice in its query`);
    const isNull = (segment: Segment): boolean => segment.kind === 'variable' && segment.fallback === null;
    const afterNull = segments.some(isNull) ? segments.slice(segments.findIndex(isNull)) : [];
    if (!afterNull.every((segment) => isNull(segment) || isSlash(segment))) {
      throw this.#error('goes on after a variable whose default is null');
    }
  }

  #error(problem: string): InvalidOperationException {
    return new InvalidOperationException(`The URI template '${this.text}' ${problem}.`);
  }
}

/** Whether the segment is what a final slash leaves. */
export function isSlash(segment: Segment | undefined): boolean {
  return segment?.kind === 'literal' && segment.text === '';
}

/** Text in the form in which templates compare it. Its length stays the same. */
export function foldCase(text: string): string {
  return text.replace(/\p{Lu}/gu, (letter) =>
    letter.toLowerCase().length === letter.length ? letter.toLowerCase() : letter,
  );
}

function variablesOf(segment: Segment): readonly string[] {
  if (segment.kind === 'compound') return segment.names;
  return segment.kind === 'literal' || segment.name === undefined ? [] : [segment.name];
}

function repeated(names: readonly string[]): string | undefined {
  return names.find((name, index) => names.findIndex((other) => foldCase(other) === foldCase(name)) < index);
}
