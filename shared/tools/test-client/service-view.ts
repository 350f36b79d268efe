import { familyOf } from '../../runtime/contracts/data-contract.ts';
import type { DataContract, DataMember, DataType, PrimitiveType } from '../../runtime/contracts/data-type.ts';
import { requestMembers, signatureOf, typeLabel } from '../calling/signature.ts';
import type { ImportedService } from '../import/service.ts';
import type { FormField, FormRecord, FormType, ServiceView } from './protocol.ts';

/** A service as plain data, from which the page makes its tree and its forms. */
export function viewOf({ name, endpoints, warnings }: ImportedService): ServiceView {
  // Records are listed once and referred to by their places, since they may contain each other.
  const places = new Map<DataContract, number>();
  const views = endpoints.map(({ contract, binding, name, address, refusal }) => ({
    ...{ name, address, refusal, contract: contract.name, binding: binding?.name },
    hasCallbacks: contract.callbacks.length > 0,
    operations: contract.operations.map((operation) => ({
      name: operation.key,
      signature: signatureOf(operation),
      isOneWay: operation.isOneWay,
      fields: fieldsOf(requestMembers(operation), places),
    })),
  }));
  const records: FormRecord[] = [];
  for (const record of places.keys()) records.push({ name: record.name, fields: fieldsOf(record.members, places) });
  return { name, endpoints: views, records, warnings };
}

function fieldsOf(members: readonly DataMember[], places: Map<DataContract, number>): FormField[] {
  return members.map(({ key, type, emitDefaultValue }) => ({
    key,
    type: formType(type, places),
    startsNull: !emitDefaultValue,
  }));
}

function formType(type: DataType, places: Map<DataContract, number>): FormType {
  const label = typeLabel(type);
  switch (type.kind) {
    case 'primitive':
      return primitiveForm(type);
    case 'any':
      return { label, kind: 'any' };
    case 'enum':
      return { label, kind: type.isFlags ? 'flags' : 'enum', names: [...type.values.keys()] };
    case 'nullable':
      return { label, kind: 'nullable', inner: formType(type.inner, places) };
    case 'array':
      return { label, kind: 'list', item: formType(type.item, places) };
    case 'dictionary':
      return {
        label,
        kind: 'list',
        item: { label: 'entry', kind: 'pair', fields: fieldsOf(type.entry.members, places) },
      };
    case 'contract': {
      const family = familyOf(type);
      for (const record of family) if (!places.has(record)) places.set(record, places.size);
      return { label, kind: 'record', choices: family.map((record) => places.get(record) ?? 0) };
    }
  }
}

function primitiveForm({ name: label, empty, format }: PrimitiveType): FormType {
  if (typeof empty === 'boolean') return { label, kind: 'boolean' };
  const examples: Record<string, string> = { char: 'A', dateTime: `${new Date().toISOString().slice(0, 10)}T00:00:00` };
  return { label, kind: 'text', initial: examples[label] ?? format(empty), isFree: label === 'string' };
}
