import type { DataType } from '../contracts/data-type.ts';
import { knownFor, type RootOptions } from '../serialization/root.ts';
import { DEFAULT_MAX_DEPTH } from '../xml/tree-builder.ts';
import { JsonDeserializer } from './deserializer.ts';
import { parseJson } from './parser.ts';
import { JsonSerializer } from './serializer.ts';

export type JsonOptions = Pick<RootOptions, 'knownTypes'>;

/** A value as JSON, as `DataContractJsonSerializer.WriteObject` writes it. */
export function serializeJson<T>(type: DataType<T>, value: NoInfer<T>, options: JsonOptions = {}): string {
  return new JsonSerializer(knownFor(type, options)).writeValue(type.name, type, value);
}

/** The value in a JSON text, as `DataContractJsonSerializer.ReadObject` reads it. */
export function deserializeJson<T>(type: DataType<T>, json: string, options: JsonOptions = {}): T {
  const parsed = parseJson(json, DEFAULT_MAX_DEPTH);
  return new JsonDeserializer(knownFor(type, options)).readValue(type.name, type, parsed) as T;
}
