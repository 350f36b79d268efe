import type { WebBody } from '../../web/web-message.ts';
import type { XmlElement } from '../../xml/element.ts';
import { elementsOf } from '../../xml/element-maker.ts';
import { NS } from '../../xml/namespaces.ts';
import type { Entry, Feed } from '../entries.ts';
import { STRING } from '../model/edm-types.ts';
import type { Model, Property } from '../model/model.ts';
import { ODATA_NS, xmlBody } from './vocabulary.ts';
import type { Writer } from './writer.ts';

const atom = elementsOf(ODATA_NS.atom);
const app = elementsOf(ODATA_NS.app);
const d = elementsOf(ODATA_NS.data);
const m = elementsOf(ODATA_NS.metadata);

/** OData's default format: a set is a news feed, and each entity an entry with its properties as the content. */
export class AtomWriter implements Writer {
  readonly #model: Model;
  readonly #base: string;
  readonly #asPlainXml: boolean;
  readonly #now = new Date().toISOString().replace(/\.\d+/, '');

  constructor(model: Model, base: string, asPlainXml: boolean) {
    this.#model = model;
    this.#base = base;
    this.#asPlainXml = asPlainXml;
  }

  serviceDocument(): WebBody {
    const collections = this.#model.sets.map(({ name }) =>
      app('collection', { href: name }, [atom('title', {}, name)]),
    );
    const service = app('service', {}, [app('workspace', {}, [atom('title', {}, 'Default'), ...collections])]);
    return this.#document(service.declare('atom', ODATA_NS.atom), 'application/atomsvc+xml');
  }

  feed(feed: Feed): WebBody {
    return this.#data(this.#feed(feed));
  }

  entry(entry: Entry): WebBody {
    return this.#data(this.#entry(entry));
  }

  property(property: Property, text: string | null): WebBody {
    const element = propertyElement(property, text);
    return xmlBody(element.attributes.length > 0 ? element.declare('m', ODATA_NS.metadata) : element);
  }

  #data(root: XmlElement): WebBody {
    return this.#document(root.declare('d', ODATA_NS.data).declare('m', ODATA_NS.metadata), 'application/atom+xml');
  }

  #document(root: XmlElement, mediaType: string): WebBody {
    return xmlBody(root.setAttribute('base', this.#base, NS.xml), this.#asPlainXml ? undefined : mediaType);
  }

  #feed({ title, path, entries, count }: Feed): XmlElement {
    return atom('feed', {}, [
      ...this.#heading(path, title),
      atom('link', { rel: 'self', title, href: path }),
      ...(count === undefined ? [] : [m('count', {}, count)]),
      ...entries.map((entry) => this.#entry(entry)),
    ]);
  }

  #entry({ set, path, values, links }: Entry): XmlElement {
    const properties = values.map(([property, text]) => propertyElement(property, text));
    return atom('entry', {}, [
      ...this.#heading(path, ''),
      atom('link', { rel: 'edit', title: set.typeName, href: path }),
      ...links.map((link) => this.#link(path, link)),
      atom('category', { term: `${this.#model.namespace}.${set.typeName}`, scheme: ODATA_NS.scheme }),
      atom('content', { type: 'application/xml' }, [m('properties', {}, properties)]),
    ]);
  }

  /** Atom demands all four, though a row has no title and no author. */
  #heading(path: string, title: string): XmlElement[] {
    return [
      atom('id', {}, this.#base + path),
      atom('title', { type: 'text' }, title),
      atom('updated', {}, this.#now),
      atom('author', {}, [atom('name')]),
    ];
  }

  #link(owner: string, { navigation: { name, isMany }, inline }: Entry['links'][number]): XmlElement {
    const href = `${owner}/${encodeURIComponent(name)}`;
    const type = `application/atom+xml;type=${isMany ? 'feed' : 'entry'}`;
    const content = (entries: readonly Entry[]): XmlElement[] =>
      isMany ? [this.#feed({ title: name, path: href, entries })] : entries.map((entry) => this.#entry(entry));
    const inside = inline ? [m('inline', {}, content(inline))] : [];
    return atom('link', { rel: ODATA_NS.related + name, type, title: name, href }, inside);
  }
}

function propertyElement({ name, type }: Property, text: string | null): XmlElement {
  const element = d(name, {}, text ?? '');
  if (type !== STRING) element.setAttribute('type', type.name, ODATA_NS.metadata);
  if (text === null) element.setAttribute('null', 'true', ODATA_NS.metadata);
  else if (text !== text.trim()) element.setAttribute('space', 'preserve', NS.xml);
  return element;
}
