import type { DataMember, DataType } from '../../runtime/contracts/data-type.ts';
import type { MessageDescription, OperationDescription } from '../../runtime/contracts/description.ts';
import { describeMembers } from '../../runtime/contracts/members.ts';
import { string } from '../../runtime/contracts/primitives.ts';

const UNTYPED_BODY = describeMembers({ body: string }, 'Message', '');

function membersOf({ style, headers, parts }: MessageDescription): DataMember[] {
  return style === 'untyped' ? UNTYPED_BODY : [...headers, ...parts];
}

/** What the JSON of a call holds. An untyped message is its `body`, as XML text. */
export function requestMembers({ request }: OperationDescription): DataMember[] {
  return membersOf(request);
}

/** A type in few words, with C#'s `?` for one that may be null. */
export function typeLabel(type: DataType): string {
  if (type.kind === 'nullable') return `${typeLabel(type.inner)}?`;
  if (type.kind === 'array') return `${typeLabel(type.item)}[]`;
  if (type.kind !== 'dictionary') return type.name;
  return `Dictionary<${type.entry.members.map((member) => typeLabel(member.type)).join(', ')}>`;
}

const listed = (members: readonly DataMember[]): string =>
  members.map(({ key, type }) => `${key}: ${typeLabel(type)}`).join(', ');

function resultLabel(reply: MessageDescription): string {
  if (reply.style !== 'value') return `{ ${listed(membersOf(reply))} }`;
  return reply.parts[0] ? typeLabel(reply.parts[0].type) : 'void';
}

/** An operation on one line: `Divide(a: int, b: int): int, faults: MathFault`. */
export function signatureOf(operation: OperationDescription): string {
  const { key, reply, faults } = operation;
  const call = `${key}(${listed(requestMembers(operation))})`;
  const thrown = faults.length > 0 ? `, faults: ${faults.map(({ detail }) => typeLabel(detail)).join(', ')}` : '';
  return reply ? `${call}: ${resultLabel(reply)}${thrown}` : `${call}, one-way`;
}
