// Ways to damage a good input: as bytes, as words, and as a tree of elements.
import type { XmlElement } from '../../shared/runtime/index.ts';
import { copyOf } from '../../shared/runtime/xml/copy.ts';
import { NS } from '../../shared/runtime/xml/namespaces.ts';
import type { Random } from './random.ts';

/** Long enough for quadratic work to take seconds, and short enough to fit in a message of the default size. */
const STRETCH = 60_000;

const WORDS = [
  ...'__proto__ constructor prototype toString hasOwnProperty valueOf then $type __type length undefined'.split(' '),
  ...'0 -1 -0 1e999 1e-999 2147483648 9223372036854775808 0x10 NaN INF true null i1 i2 unbounded'.split(' '),
  ...'% %00 %ff %2F .. / // * {x} {*x} : a:b ( ) [ ] { } , ; = & ? # \\ \' " < &#0; &x; ]]>'.split(' '),
  ...['', ' ', '\r\n', '\0', '\ud800', '\uffff', 'İ', 'ß', '😀', '9'.repeat(400), '9999-12-31T23:59:59.99999999-14:00'],
];
const EDGE_BYTES = [[0], [1], [0x7f], [0x80], [0xff], [0xff, 0xff, 0xff, 0xff, 0x07], [0xff, 0xff, 0xff, 0x7f]];

export function mutateBytes(random: Random, input: Buffer): Buffer {
  return random.repeat(input, (bytes) => {
    const at = random.below(bytes.length + 1);
    const from = random.below(bytes.length);
    const piece = bytes.subarray(from, from + 1 + random.below(16));
    const splice = (removed: number, added: ArrayLike<number>) =>
      Buffer.concat([bytes.subarray(0, at), Uint8Array.from(added), bytes.subarray(at + removed)]);
    if (random.oneIn(40) && piece.length > 0) return splice(0, Buffer.alloc(STRETCH - (STRETCH % piece.length), piece));
    return random.pick([
      () => splice(1, [random.below(256)]),
      () => splice(1, [bytes[at] ^ (1 << random.below(8))]),
      () => splice(random.below(2), random.pick(EDGE_BYTES)),
      () => splice(1 + random.below(8), []),
      () => splice(0, piece),
      () => bytes.subarray(0, at),
    ])();
  });
}

/** Swaps, drops, adds or stretches words and signs. `vocabulary` has those of the input's own grammar. */
export function mutateText(random: Random, input: string, vocabulary: readonly string[] = []): string {
  return random.repeat(input, (text) => {
    const tokens = text.match(/\w+|./gsu) ?? [''];
    const at = random.below(tokens.length);
    const word = () => random.pick(random.pick([WORDS, tokens, vocabulary.length > 0 ? vocabulary : WORDS]));
    if (random.oneIn(20)) {
      const run = random.pick([tokens.slice(at, at + 1 + random.below(4)).join(''), word(), ' ']) || '0';
      tokens[at] = run.repeat(STRETCH / run.length) + random.pick([tokens[at], '!']);
    } else {
      tokens[at] = random.pick([word(), word(), '', word() + tokens[at], tokens[at] + word()]);
    }
    return tokens.join('');
  });
}

/** Gives a well-formed document that breaks the rules of whatever reads it next. The original is not changed. */
export function mutateXml(random: Random, root: XmlElement): XmlElement {
  const copy = deepCopy(root);
  const all = descendants(copy);
  return random.repeat(copy, () => {
    mutateElement(random, random.pick(all), random.pick(all));
    return copy;
  });
}

function mutateElement(random: Random, element: XmlElement, other: XmlElement): void {
  const { children, attributes } = element;
  const at = random.below(children.length);
  const { name, namespace, value } = random.pick(attributes) ?? { name: 'name', namespace: '', value: '' };
  const texts = [element.text, other.text, String(random.pick(other.attributes)?.value ?? '')];
  const text = () => (random.oneIn(2) ? random.pick(texts) : mutateText(random, random.pick(texts)));
  const rename = (to: string, space: string) => Object.assign(element, { name: to, namespace: space });
  random.pick<() => unknown>([
    () => Object.assign(element, { content: mutateText(random, element.text) }),
    () => Object.assign(element, { content: text() }),
    () => element.setAttribute(name, typeof value === 'string' ? mutateText(random, value) : other, namespace),
    () => element.setAttribute(name, other.attribute(name, namespace) ?? random.pick(WORDS), namespace),
    () => element.setAttribute(name, random.pick(WORDS.slice(0, 11)), namespace),
    () => Object.assign(element, { attributes: random.pick([other.attributes, attributes.slice(1)]) }),
    () => element.setAttribute(random.pick(['Id', 'Ref']), random.pick(['i1', 'i2', '__proto__']), NS.serialization),
    () => element.setAttribute('nil', random.pick(['true', '1', 'maybe']), NS.instance),
    () => element.setAttribute('type', other, NS.instance),
    () => rename(random.pick([other.name, '__proto__', 'constructor']), random.pick([element, other]).namespace),
    () => Object.assign(element, { children: children.toSpliced(at, 1) }),
    () => Object.assign(element, { children: children.toSpliced(at, 0, deepCopy(other)) }),
    () => Object.assign(element, { children: children.toReversed() }),
    () => random.oneIn(4) && multiply(element, at),
    () => random.oneIn(4) && deepen(element, random.pick([3, 100, 200])),
  ])();
}

function multiply(element: XmlElement, at: number): void {
  const { children } = element;
  if (children.length === 0 || children.length > 100) return;
  const size = descendants(children[at]).length;
  element.children = [...children, ...Array.from({ length: Math.ceil(2000 / size) }, () => deepCopy(children[at]))];
}

function deepen(element: XmlElement, levels: number): void {
  for (let level = 0; level < levels; level++) element.children = [copyOf(element, element.children)];
}

function deepCopy(element: XmlElement): XmlElement {
  return copyOf(element, element.children.length > 0 ? element.children.map(deepCopy) : element.content);
}

function descendants(root: XmlElement): XmlElement[] {
  const all = [root];
  for (const { children } of all) all.push(...children);
  return all;
}
