import type { ClientMessageInspector, EndpointBehavior } from '../../runtime/calling/runtime.ts';
import type { ClientCredentials } from '../../runtime/channels/credentials.ts';
import { type ClientChannel, createChannel } from '../../runtime/client/create-channel.ts';
import type { OperationDescription } from '../../runtime/contracts/description.ts';
import { messageOf, SecurityNegotiationException } from '../../runtime/errors.ts';
import { faultError } from '../../runtime/formatting/faults.ts';
import { type FaultCode, FaultException } from '../../runtime/messages/fault.ts';
import { Message } from '../../runtime/messages/message.ts';
import { emptyValue } from '../../runtime/serialization/defaults.ts';
import { formatXml } from '../../runtime/xml/format.ts';
import { createBinding } from '../import/bindings.ts';
import type { UsableEndpoint } from '../import/endpoints.ts';
import { asksForPassword } from '../import/security.ts';
import { ToolError, tlsError } from '../tool-error.ts';
import { argumentsFrom } from './from-json.ts';
import type { Json } from './json-text.ts';
import { JsonWriter } from './to-json.ts';

export interface FaultJson {
  /** The code and its subcodes, with slashes between them. */
  readonly code: string;
  readonly reason: string;
  /** The name of the detail's type, if the operation declares it. Otherwise `detail` is its XML, or null. */
  readonly type: string | null;
  readonly detail: Json;
}

export type Outcome = { readonly result: Json } | { readonly fault: FaultJson };

export interface ProxyOptions {
  /** In place of the address in the metadata. */
  readonly address?: string;
  readonly credentials?: ClientCredentials;
  readonly inspector?: ClientMessageInspector;
  onCallback?(operation: string, args: Json): void;
}

/** A tool has no config file in which to raise a quota, so it starts with room. */
const ROOMY = { maxReceivedMessageSize: 64 * 1024 * 1024, readerQuotas: { maxDepth: 512 } };
const CLOSE_MILLISECONDS = 5000;

/** A client of an imported endpoint that takes and gives JSON. It keeps its session until it is closed. */
export class JsonProxy {
  readonly channel: ClientChannel;

  constructor({ contract, binding, address: published }: UsableEndpoint, options: ProxyOptions = {}) {
    const { address = published, inspector = {}, credentials, onCallback } = options;
    if (asksForPassword(binding.security) && !credentials?.userName) {
      throw new ToolError(
        `${published} asks for a user name and password.`,
        'Nothing was sent. Add --user NAME and --password.',
      );
    }
    const callbacks = contract.callbacks.map((operation) => [
      operation.key,
      (args: unknown): unknown => {
        onCallback?.(operation.key, new JsonWriter(operation.knownTypes).message(operation.request, args));
        return emptyResult(operation);
      },
    ]);
    const inspect: EndpointBehavior = { applyClientBehavior: (runtime) => runtime.messageInspectors.push(inspector) };
    try {
      const roomy = createBinding({ ...binding, options: { ...ROOMY, ...binding.options } });
      const callback = Object.fromEntries(callbacks);
      this.channel = createChannel(contract, roomy, address.trim(), { callback, credentials, behaviors: [inspect] });
    } catch (error) {
      throw new ToolError(messageOf(error), 'Nothing was sent. Check the address and the endpoint.');
    }
  }

  /** Rejects with a ToolError if the arguments do not fit, and with the runtime's error if the call gets no answer. */
  async call(operation: OperationDescription, json: unknown): Promise<Outcome> {
    const args = argumentsFrom(operation, json);
    const writer = new JsonWriter(operation.knownTypes);
    try {
      const result: unknown = await Reflect.get(this.channel, operation.key)(args);
      if (result instanceof Message && result.fault) throw faultError(result.fault, result.action, operation);
      return { result: writer.message(operation.reply, result) };
    } catch (error) {
      if (error instanceof SecurityNegotiationException) throw tlsError(error);
      if (!(error instanceof FaultException)) throw error;
      const { code, reason, type, detail, detailElements } = error;
      const xml = detailElements.map((element) => formatXml(element)).join('\n') || null;
      const shown = type ? writer.value(type, detail) : xml;
      return { fault: { code: codePath(code), reason, type: type?.name ?? null, detail: shown } };
    }
  }

  /** Ends the session politely if that is quick, and otherwise drops it. */
  async close(): Promise<void> {
    const impatience = setTimeout(() => this.channel.abort(), CLOSE_MILLISECONDS);
    await this.channel.close().catch(() => this.channel.abort());
    clearTimeout(impatience);
  }
}

function codePath({ name, subCode }: FaultCode): string {
  return subCode ? `${name}/${codePath(subCode)}` : name;
}

/** Nobody is there to answer a two-way callback, so it gets the empty values of its types. */
function emptyResult({ reply }: OperationDescription): unknown {
  if (reply?.style === 'untyped') return new Message();
  const members = reply ? [...reply.headers, ...reply.parts] : [];
  const values = Object.fromEntries(members.map(({ key, type }) => [key, emptyValue(type)]));
  return reply?.style === 'value' ? values.result : values;
}
