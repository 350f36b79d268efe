/** What WCF allows in one element. */
export interface ElementSchema {
  /** Each attribute's type: `text`, `bool`, `int`, `size` (above 0), `limit` (-1 for none), `time`, or its choices joined by `|`. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly required: readonly string[];
  readonly children: ReadonlyMap<string, ElementSchema>;
  /** For an item of a collection: the attributes that tell it from its siblings. Other elements may appear once. */
  readonly key?: readonly string[];
  /** The collection under `<extensions>` in which a file may declare further children. */
  readonly extensions?: string;
  /** Whether it takes anything, because nothing here reads it. */
  readonly isOpen?: boolean;
}

export type Children = Readonly<Record<string, ElementSchema>>;

/** `attributes` is a list such as `'name! enabled:bool mode:None|Transport'`, in which `!` marks a required one. */
export function element(attributes = '', children: Children = {}, extensions?: string): ElementSchema {
  const declared = attributes.match(/\S+/g)?.map((word) => word.split(':')) ?? [];
  return {
    attributes: new Map(declared.map(([name = '', type = 'text']) => [name.replace('!', ''), type])),
    required: declared.flatMap(([name = '']) => (name.endsWith('!') ? [name.slice(0, -1)] : [])),
    children: new Map(Object.entries(children)),
    extensions,
  };
}

const OPEN: ElementSchema = { ...element(), isOpen: true, key: [] };

/** The children of a collection: any number of items, told apart by the `key` attributes, and `<clear>` and `<remove>`. */
export function items(name: string, key: string, item: ElementSchema): Children {
  return { [name]: { ...item, key: key.match(/\S+/g) ?? [] }, clear: OPEN, remove: OPEN };
}

/** Children that WCF knows, and whose insides are not checked. */
export function open(names: string): Children {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, OPEN]));
}
