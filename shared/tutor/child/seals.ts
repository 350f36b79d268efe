/**
 * Checks share a process with the code that they judge, so that code could replace what they are built on. This notices.
 * It calls only what it took before any such code ran, and so does without iterators and the methods of arrays.
 */

/** An object whose properties must stay as they are. */
export interface Sealed {
  readonly name: string;
  readonly object: object;
}

interface Seal {
  readonly label: string;
  readonly object: object;
  readonly key: PropertyKey;
  readonly held: unknown;
}

const { getOwnPropertyDescriptor, getPrototypeOf, ownKeys } = Reflect;
const { is, prototype: everyObject } = Object;
const classes = { Object, Array, Function, Promise, String, Number, RegExp, Map, Set, WeakMap };

const builtIns: Sealed[] = [
  ...Object.entries(classes).map(([name, { prototype }]) => ({ name: `${name}.prototype`, object: prototype })),
  ...Object.entries({ ...classes, JSON, Reflect }).map(([name, object]) => ({ name, object })),
  { name: 'Array Iterator', object: getPrototypeOf([].values()) ?? {} },
];

let seals: readonly Seal[] = [];
let inheritedCount = 0;
let report: ((what: string) => void) | undefined;

function heldBy(object: object, key: PropertyKey): unknown {
  const descriptor = getOwnPropertyDescriptor(object, key);
  return descriptor?.get ?? descriptor?.value;
}

function sealsOf({ name, object }: Sealed, keys: readonly PropertyKey[] = ownKeys(object)): Seal[] {
  return keys.map((key) => ({ label: `${name}.${String(key)}`, object, key, held: heldBy(object, key) }));
}

/** Notes how the language's own objects and some others stand now. `onBroken` is told what a later inspection finds changed. */
export function seal(others: readonly Sealed[], onBroken: (what: string) => void): void {
  seals = [
    ...[...builtIns, ...others].flatMap((sealed) => sealsOf(sealed)),
    ...sealsOf({ name: 'globalThis', object: globalThis }, [...Object.keys(classes), 'JSON', 'Reflect']),
  ];
  inheritedCount = ownKeys(everyObject).length;
  report = onBroken;
}

function firstBroken(): string | undefined {
  // Adding to a prototype is a matter of taste, except to the one that every object inherits from.
  if (ownKeys(everyObject).length !== inheritedCount) return 'Object.prototype';
  for (let index = 0; index < seals.length; index++) {
    const { label, object, key, held } = seals[index] as Seal;
    if (!is(heldBy(object, key), held)) return label;
  }
  return undefined;
}

/** Called before each step that a result depends on, so a change that is undone later is seen too. */
export function inspectSeals(): void {
  const broken = report && firstBroken();
  if (broken) report?.(broken);
}
