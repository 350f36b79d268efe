import type { MessageDescription } from '../contracts/description.ts';
import { InvalidOperationException } from '../errors.ts';
import { SchemaSet } from '../metadata/schema-set.ts';
import { formatXml } from '../xml/format.ts';
import { NS } from '../xml/namespaces.ts';
import { asRoot } from './bodies.ts';
import type { BodyDescription, WebOperation } from './web-operation.ts';

/** The schemas of an operation's XML bodies, without that of the primitives. None if two of its types share a name. */
export function schemasOf({ operation, request, response }: WebOperation): { namespace: string; text: string }[] {
  const asBody = (message: MessageDescription, { wrapper, parts }: BodyDescription): MessageDescription => ({
    ...message,
    wrapper,
    parts: wrapper ? parts : parts.map(asRoot),
  });
  try {
    const reply = operation.reply && asBody(operation.reply, response);
    const schemas = new SchemaSet([{ ...operation, request: asBody(operation.request, request), reply }]);
    return schemas.namespaces
      .filter((namespace) => namespace !== NS.serialization)
      .map((namespace) => ({ namespace, text: formatXml(schemas.schema(namespace, () => undefined)) }));
  } catch (error) {
    if (error instanceof InvalidOperationException) return [];
    throw error;
  }
}
