import { matching } from '../../runtime/config/names.ts';
import type { ServiceClass } from '../../runtime/index.ts';
import type { Exports } from './modules.ts';

/** The classes that a module exports, with or without contracts. */
export function classesIn(exports: Exports): ServiceClass[] {
  // What a CommonJS module exports may be found under `default` alone.
  const values = [...Object.values(exports), ...Object.values(Object(exports.default))];
  return [...new Set(values)].filter(
    (value): value is ServiceClass => typeof value === 'function' && 'prototype' in value,
  );
}

/** Those of the classes that a name in a config or `.svc` file stands for. */
export function classesNamed(name: string, classes: readonly ServiceClass[]): ServiceClass[] {
  return matching(classes, (type) => [
    name,
    { name: type.name, configurationName: Reflect.get(type, 'behavior')?.configurationName ?? type.name },
  ]);
}
