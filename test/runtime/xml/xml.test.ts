import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatXml, parseXml, QuotaExceededException, writeXml, XmlElement, XmlException } from 'wcf-workshop';

describe('parseXml', () => {
  it('resolves each prefix in its own scope', () => {
    const root = parseXml('<p:a xmlns:p="urn:1" xmlns="urn:0"><p:b t="p:T" xmlns:p="urn:2"/><p:c/><d x="1"/></p:a>');
    expect(root.children.map(({ namespace }) => namespace)).toEqual(['urn:2', 'urn:1', 'urn:0']);
    expect(root.children[0].qnameAttribute('t')).toEqual({ name: 'T', namespace: 'urn:2' });
    expect(root.children[2].attribute('x')).toBe('1');
  });

  it('joins text across references, CDATA and comments', () => {
    expect(parseXml('<a> &lt;&#233;<![CDATA[<&>]]><!-- no -->\r\n</a>').text).toBe(' <é<&>\n');
  });

  it.each(['', '<?xml version="1.0"?>'])('reads the control characters that WCF writes, after %j', (prolog) => {
    expect(parseXml(`${prolog}<a>&#x0;&#x1;&#xD;&#xFFFF;</a>`).text).toBe('\0\x01\r\uffff');
  });

  it.each([
    ['', 'root'],
    ['<a>\n<b></a>', 'line 2'],
    ['<a/><a/>', 'root'],
    ['<p:a/>', "'p' is used but never declared"],
    ['<a>&nbsp;</a>', 'entity'],
    ['<a x="1" x="2"/>', 'duplicate'],
    ['<a>&#x110000;</a>', 'not well formed'],
    ['<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>', 'DTD'],
  ])('refuses %j', (xml, words) => {
    expect(() => parseXml(xml)).toThrow(XmlException);
    expect(() => parseXml(xml)).toThrow(words);
  });

  it('reads 128 levels and no more', () => {
    const nested = (depth: number) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
    expect(parseXml(nested(128)).name).toBe('a');
    expect(() => parseXml(nested(129))).toThrow(QuotaExceededException);
  });
});

describe('writeXml', () => {
  const namespace = fc.constantFrom('', 'urn:a', 'urn:b', 'urn:"c"&', 'http://www.w3.org/2001/XMLSchema-instance');
  const qname = fc.record({ name: fc.constantFrom('x', 'é'), namespace }, { noNullPrototype: true });
  const text = fc.oneof(fc.string({ unit: 'binary-ascii' }), fc.string({ unit: 'binary' }));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.record({
      name: qname,
      note: fc.tuple(namespace, text),
      type: fc.option(qname),
      declares: fc.array(fc.tuple(fc.constantFrom('', 'a', 'i'), fc.constantFrom('urn:a', 'urn:b')), { maxLength: 2 }),
      inside: fc.oneof({ maxDepth: 4 }, text, qname, fc.array(tie('tree'), { minLength: 1, maxLength: 3 })),
    }),
  }));

  function build({ name, note, type, declares, inside }): XmlElement {
    const element = new XmlElement(name.name, name.namespace, Array.isArray(inside) ? inside.map(build) : inside);
    for (const [prefix, bound] of declares) element.declare(prefix, bound);
    if (type) element.setAttribute('type', type);
    return element.setAttribute('note', note[1], note[0]);
  }

  function expectToSay(element: XmlElement, { name, note, type, inside }): void {
    expect(element).toMatchObject(name);
    expect(element.attribute('note', note[0])).toBe(note[1]);
    expect(element.qnameAttribute('type') ?? null).toEqual(type);
    if (Array.isArray(inside))
      for (const [index, child] of inside.entries()) expectToSay(element.children[index], child);
    else expect(typeof inside === 'string' ? element.text : element.qnameContent()).toEqual(inside);
  }

  it('writes any tree so that it reads back the same, however its prefixes clash', () => {
    const property = fc.property(tree, (plan) => {
      const read = parseXml(writeXml(build(plan)));
      expectToSay(read, plan);
      expectToSay(parseXml(writeXml(read)), plan);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('keeps the prefixes that an element needs when it moves to another document', () => {
    const [moved] = parseXml('<a xmlns:p="urn:p"><b>p:Name</b></a>').children;
    const home = new XmlElement('home', 'urn:home', [moved]).declare('p', 'urn:other');
    expect(parseXml(writeXml(home)).children[0].qnameContent()).toEqual({ name: 'Name', namespace: 'urn:p' });
  });
});

describe('formatXml', () => {
  it('indents, and breaks a wide start tag', () => {
    expect(formatXml('<a><b first="1" second="2">&lt;</b><c/></a>', 20).split('\n')).toEqual([
      '<a>',
      '  <b',
      '    first="1"',
      '    second="2">&lt;</b>',
      '  <c/>',
      '</a>',
    ]);
  });
});
