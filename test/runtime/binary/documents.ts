import fc from 'fast-check';
import { XmlElement } from 'wcf-workshop';

const name = fc.oneof(
  fc.constantFrom('Body', 'Action', 'To', 'naïve', 'N'.repeat(200)),
  fc.stringMatching(/^[A-W]\w{0,20}$/),
);
const namespace = fc.constantFrom('', 'urn:a', 'http://www.w3.org/2005/08/addressing', `urn:${'long'.repeat(60)}`);
const text = fc.oneof(
  fc.constantFrom('', '0', '-0', '01', '1', 'true', 'false', 'True', '2147483648', 'é'.repeat(200), 'x'.repeat(66_000)),
  fc.integer().map(String),
  fc.integer({ min: -40_000, max: 40_000 }).map(String),
  fc.uuid().map((uuid) => `urn:uuid:${uuid}`),
  fc.string({ unit: 'grapheme' }),
);
const attributes = fc.array(fc.tuple(name, text, namespace), { maxLength: 2 });

function element(depth: number): fc.Arbitrary<XmlElement> {
  const leaf = fc.oneof({ arbitrary: text, weight: 4 }, fc.uint8Array({ maxLength: 300, size: 'max' }));
  const inside = depth === 0 ? leaf : fc.oneof(leaf, fc.array(element(depth - 1), { maxLength: 4 }));
  return fc.tuple(name, namespace, inside, attributes).map(([name, namespace, inside, attributes]) => {
    const made = new XmlElement(name, namespace, inside);
    for (const attribute of attributes) made.setAttribute(...attribute);
    return made;
  });
}

/** Documents that between them need every record that our writer has. */
export const documents = element(3);

/** What a document says, without the prefixes that it happened to be written with. */
export function meaning({ name, namespace, attributes, text, children }: XmlElement): object {
  return { name, namespace, attributes, text, children: children.map(meaning) };
}
