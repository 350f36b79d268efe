import type {
  ContractDescription,
  FaultDescription,
  MessageDescription,
  OperationDescription,
} from '../contracts/description.ts';
import type { QName, XmlElement } from '../xml/element.ts';
import { ANY_BODY } from './schema-set.ts';
import { claimName, WSDL_NS, wsdl } from './vocabulary.ts';

/** One message of an operation, as WSDL sees it: from the service's side, so a callback's request is an output. */
export interface WsdlMessage {
  readonly direction: 'input' | 'output';
  readonly description: MessageDescription;
  readonly name: QName;
  /** The separate WSDL message that holds its headers, if it has any. */
  readonly headersName: QName | undefined;
}

export interface WsdlOperation {
  readonly description: OperationDescription;
  readonly messages: readonly WsdlMessage[];
  readonly faults: readonly XmlElement[];
}

/** A contract in WSDL: its messages, and the port type that arranges them into operations. */
export class PortType {
  readonly contract: ContractDescription;
  readonly operations: readonly WsdlOperation[];
  readonly messageElements: XmlElement[] = [];
  readonly element: XmlElement;
  readonly #names: Set<string>;

  /** `names` holds the message names already taken in the contract's namespace. */
  constructor(contract: ContractDescription, names: Set<string>) {
    this.contract = contract;
    this.#names = names;
    this.operations = describedOperations(contract).map((description) => this.#addOperation(description));
    this.element = wsdl(
      'portType',
      { name: contract.name },
      this.operations.map((operation) => this.#declare(operation)),
    );
    if (contract.sessionMode !== 'allowed') {
      this.element.setAttribute('usingSession', String(contract.sessionMode === 'required'), WSDL_NS.msc);
    }
  }

  #addOperation(description: OperationDescription): WsdlOperation {
    const { name, request, reply } = description;
    const isCallback = this.contract.callbacks.includes(description);
    const add = (message: MessageDescription, direction: WsdlMessage['direction']): WsdlMessage => {
      const suffix = `${direction === 'input' ? 'Input' : 'Output'}${isCallback ? 'Callback' : ''}Message`;
      const usual = message.contractName ?? `${this.contract.name}_${name}_${suffix}`;
      const headers = message.headers.map((header) => part(header.name, header));
      return {
        direction,
        description: message,
        name: this.#addMessage(usual, bodyParts(message)),
        headersName: headers.length > 0 ? this.#addMessage(`${usual}_Headers`, headers) : undefined,
      };
    };
    const first = add(request, isCallback ? 'output' : 'input');
    const messages = reply ? [first, add(reply, isCallback ? 'input' : 'output')] : [first];
    return { description, messages, faults: description.faults.map((fault) => this.#addFault(name, fault)) };
  }

  #declare({ description, messages, faults }: WsdlOperation): XmlElement {
    const { name, isInitiating, isTerminating } = description;
    const element = wsdl('operation', { name }, [
      ...messages.map(({ direction, name: message, description: { action, contractName } }) =>
        withAction(wsdl(direction, { name: contractName, message }), action),
      ),
      ...faults,
    ]);
    if (this.contract.sessionMode !== 'required') return element;
    return element
      .setAttribute('isInitiating', String(isInitiating), WSDL_NS.msc)
      .setAttribute('isTerminating', String(isTerminating), WSDL_NS.msc);
  }

  #addFault(operation: string, { name, action, element }: FaultDescription): XmlElement {
    const message = this.#addMessage(`${this.contract.name}_${operation}_${name}_FaultMessage`, [
      part('detail', element),
    ]);
    return withAction(wsdl('fault', { name, message }), action);
  }

  #addMessage(usual: string, parts: XmlElement[]): QName {
    const name = claimName(usual, this.#names);
    this.messageElements.push(wsdl('message', { name }, parts));
    return { name, namespace: this.contract.namespace };
  }
}

/** An operation that takes every action has no message that WSDL could describe. */
export function describedOperations({ operations, callbacks }: ContractDescription): OperationDescription[] {
  return [...operations, ...callbacks].filter(({ request }) => request.action !== '*');
}

function bodyParts({ style, wrapper, parts }: MessageDescription): XmlElement[] {
  if (style === 'untyped') return [wsdl('part', { name: 'body', type: ANY_BODY })];
  return wrapper ? [part('parameters', wrapper)] : parts.map((member) => part(member.name, member));
}

function part(name: string, element: QName): XmlElement {
  return wsdl('part', { name, element: { name: element.name, namespace: element.namespace } });
}

function withAction(element: XmlElement, action: string): XmlElement {
  return action === '*' ? element : element.setAttribute('Action', action, WSDL_NS.wsaw);
}
