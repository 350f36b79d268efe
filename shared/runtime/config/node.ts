import type { Place } from './problems.ts';

export interface ConfigAttribute extends Place {
  /** As written, with entities decoded. */
  readonly text: string;
  /** What it means, once it has been checked against the schema: a boolean, a number or text. */
  value?: boolean | number | string;
}

/** An element's attributes and children as the options of the function with its name. */
export interface Settings {
  readonly [name: string]: boolean | number | string | Settings | undefined;
}

/** An element of a config file, which remembers where it and its attributes are written. */
export class ConfigNode implements Place {
  readonly name: string;
  readonly line: number;
  readonly file: string | undefined;
  readonly attributes = new Map<string, ConfigAttribute>();
  readonly children: ConfigNode[] = [];

  constructor(name: string, { line, file }: Place) {
    this.name = name;
    this.line = line;
    this.file = file;
  }

  /** An attribute's text without the spaces around it; empty if it is absent. */
  text(attribute: string): string {
    return this.attributes.get(attribute)?.text.trim() ?? '';
  }

  /** Where an attribute is written, or else the element. */
  at(attribute: string): Place {
    return this.attributes.get(attribute) ?? this;
  }

  /** The descendants that a path of names leads to. */
  all(...[name, ...rest]: string[]): ConfigNode[] {
    if (name === undefined) return [this];
    return this.children.filter((child) => child.name === name).flatMap((child) => child.all(...rest));
  }

  /** The children of those descendants. */
  inside(...path: string[]): ConfigNode[] {
    return this.all(...path).flatMap(({ children }) => children);
  }

  first(...path: string[]): ConfigNode | undefined {
    return this.all(...path)[0];
  }

  get settings(): Settings {
    return Object.fromEntries([
      ...[...this.attributes].flatMap(([name, { value }]) => (value === undefined ? [] : [[name, value]])),
      ...this.children.map((child) => [child.name, child.settings]),
    ]);
  }
}

/** Plays a collection's items in order: `<clear/>` and `<remove/>` undo earlier ones, and a later one replaces its namesake. */
export function collect(items: readonly ConfigNode[], keyOf: (item: ConfigNode) => string): Map<string, ConfigNode> {
  const collected = new Map<string, ConfigNode>();
  for (const item of items) {
    if (item.name === 'clear') collected.clear();
    else if (item.name === 'remove') collected.delete(keyOf(item));
    else collected.set(keyOf(item), item);
  }
  return collected;
}
