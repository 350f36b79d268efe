import {
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import {
  array,
  dataContract,
  decodeXmlFile,
  formatXml,
  fromElement,
  type Infer,
  InvalidDataException,
  member,
  parseXml,
  toElement,
  type XmlElement,
} from 'wcf-workshop';
import { Product } from './contract.ts';

const VERSION = 1;

const Stock = dataContract(
  'Stock',
  { Products: member(array(Product), { isRequired: true }) },
  { clrNamespace: 'Products' },
);
type Stock = Infer<typeof Stock>;

/** The stock as an XML file, written by the serializer that writes messages. */
export class ProductFile {
  #path: string;
  /** The file as this program last saw it. */
  #seen: string | undefined;

  constructor(path: string) {
    this.#path = path;
  }

  /** Reads the file, or makes an empty one. A bad file is left as it is. */
  load(): Stock {
    try {
      this.#seen = this.#stamp();
      if (this.#seen === undefined) return this.#create();
      this.#path = realpathSync(this.#path); // A save must not replace a link.
      const bytes = readFileSync(this.#path);
      return bytes.length === 0 ? this.#create() : parseStock(bytes);
    } catch (error) {
      const reason = (error as Error).message.replace(/\.?$/, '.');
      throw new InvalidDataException(
        `Cannot keep the products in ${this.#path}. ${reason} Nothing was changed: put that right, or name another file.`,
      );
    }
  }

  /** A crash at any moment leaves the whole old file or the whole new one. */
  save(stock: Stock): void {
    if (this.#stamp() !== this.#seen) {
      throw new Error(
        `Another program has changed ${this.#path}, and saving would undo that. Restart this host.`,
      );
    }
    const root = toElement(Stock, stock);
    root.setAttribute('version', String(VERSION));
    const draft = `${this.#path}.tmp`;
    writeFileSync(draft, `${formatXml(root)}\n`, { flush: true });
    renameSync(draft, this.#path);
    this.#seen = this.#stamp();
  }

  #create(): Stock {
    const stock = { Products: [] };
    mkdirSync(dirname(this.#path), { recursive: true });
    this.save(stock);
    return stock;
  }

  #stamp(): string | undefined {
    const stats = statSync(this.#path, { throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
  }
}

function parseStock(bytes: Uint8Array): Stock {
  const root = parseXml(decodeXmlFile(bytes).trimStart());
  const version = Number(root.attribute('version'));
  if (root.name !== 'Stock' || !(version >= 1)) {
    throw new Error(`It does not start with <Stock version="${VERSION}">.`);
  }
  if (version > VERSION) {
    throw new Error(
      `A newer program saved it: it has version ${version}, and this one reads version ${VERSION}.`,
    );
  }
  return checkEdits(fromElement(Stock, root), root);
}

/** Someone may have changed the file in an editor. */
function checkEdits(stock: Stock, root: XmlElement): Stock {
  // The serializer skips what it does not know, and a save would then drop it.
  const known = new Set(namesIn(toElement(Stock, stock)));
  const skipped = namesIn(root).find((name) => !known.has(name));
  if (skipped) throw new Error(`It has the unknown element ${skipped}.`);

  const ids = stock.Products.map((each) => each.ProductID).sort(
    (a, b) => a - b,
  );
  const twice = ids.find((id, index) => id === ids[index + 1]);
  if (twice !== undefined)
    throw new Error(`Two products have the id ${twice}.`);
  return stock;
}

function namesIn({ name, children }: XmlElement): string[] {
  return [`<${name}>`, ...children.flatMap(namesIn)];
}
