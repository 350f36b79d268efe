import { QuotaExceededException, XmlException } from '../errors.ts';
import { toBase64, XmlElement } from './element.ts';
import { intern, remembering } from './intern.ts';
import { OpenScopes } from './open-scopes.ts';
import { BATCH_SIZE, completeChildren, pack } from './packing.ts';
import type { XmlSink } from './sink.ts';

/** WCF's effective limit on nesting, for a message that is read whole. */
export const DEFAULT_MAX_DEPTH = 128;

const sharedCopy = remembering(intern);

/** Builds a document from a reader's events, resolving each prefix in its own scope. */
export class XmlTreeBuilder implements XmlSink {
  readonly #maxDepth: number;
  readonly #scopes = new OpenScopes();
  readonly #open: XmlElement[] = [];
  /** Every open element, each followed by the children that it has so far. It takes them away when it closes. */
  readonly #seen: XmlElement[] = [];
  #chunks: Uint8Array[] = [];

  // A start tag waits here until its last declaration is known, since that may bind the tag's own prefix.
  #name: string | undefined;
  #prefix = '';
  #declared: Map<string, string> | undefined;
  #attributes: { prefix: string; name: string; value: string }[] | undefined;

  constructor(maxDepth = DEFAULT_MAX_DEPTH) {
    this.#maxDepth = maxDepth;
  }

  startElement(prefix: string, name: string): void {
    this.#settle(this.#current());
    if (this.#open.length >= this.#maxDepth) {
      throw new QuotaExceededException(
        `The XML is nested more than ${this.#maxDepth} elements deep. Raise readerQuotas.maxDepth on the receiver's binding.`,
      );
    }
    this.#prefix = prefix;
    this.#name = name;
  }

  declare(prefix: string, namespace: string): void {
    this.#expectStartTag();
    this.#declared ??= new Map();
    this.#declared.set(prefix, sharedCopy(namespace));
  }

  attribute(prefix: string, name: string, value: string): void {
    this.#expectStartTag();
    this.#attributes ??= [];
    this.#attributes.push({ prefix, name, value });
  }

  text(text: string): void {
    const element = this.#current();
    if (!element) return;
    this.#settle(element);
    element.content = element.text + text;
  }

  bytes(bytes: Uint8Array): void {
    if (this.#current()) this.#chunks.push(bytes);
  }

  endElement(): void {
    const element = this.#current();
    if (!element) throw new XmlException('An element is closed that was never opened.');
    this.#settle(element);
    if (this.#seen.at(-1) !== element || element.content === '') {
      completeChildren(element, this.#seen.splice(this.#seen.lastIndexOf(element) + 1));
      if (element.content !== '' && element.text.trim() === '') element.content = '';
    }
    this.#open.pop();
    this.#scopes.returnTo(this.#open.at(-1)?.scope);
  }

  /** The document's root, once every element has been closed. */
  finish(): XmlElement {
    const isOpen = this.#current() !== undefined;
    const [root] = this.#seen;
    if (isOpen || !root) throw new XmlException('The XML ends before its root element does.');
    return root;
  }

  /** The innermost open element, after completing a start tag that is waiting. */
  #current(): XmlElement | undefined {
    const parent = this.#open.at(-1);
    if (this.#name === undefined) return parent;

    const scopes = this.#scopes;
    if (this.#declared) scopes.enter(this.#declared);
    const element = new XmlElement(this.#name, scopes.namespaceOf(this.#prefix), '');
    element.scope = scopes.innermost;
    if (this.#attributes) {
      element.attributes = this.#attributes.map(({ prefix, name, value }) => ({
        name,
        namespace: prefix && scopes.namespaceOf(prefix),
        value,
      }));
    }
    this.#name = this.#declared = this.#attributes = undefined;

    if (!parent && this.#seen.length > 0) throw new XmlException('The XML has more than one root element.');
    if (parent && this.#seen.at(-BATCH_SIZE - 1) === parent) pack(parent, this.#seen.splice(-BATCH_SIZE));
    this.#seen.push(element);
    this.#open.push(element);
    return element;
  }

  /** Joins the bytes received so far into the element's content. */
  #settle(element: XmlElement | undefined): void {
    if (!element || this.#chunks.length === 0) return;
    const bytes = Buffer.concat(this.#chunks);
    element.content = element.content === '' ? bytes : element.text + toBase64(bytes);
    this.#chunks = [];
  }

  #expectStartTag(): void {
    if (this.#name === undefined) throw new XmlException('An attribute stands outside a start tag.');
  }
}
