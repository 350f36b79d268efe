import type { QName } from '../xml/element.ts';
import type { DataMember, DataType } from './data-type.ts';
import type { KnownTypeSet } from './known-types.ts';
import type { OperationBehavior } from './operation.ts';

// A contract with every default filled in. The formatter, the dispatcher and the WSDL all work from this.

export type SessionMode = 'allowed' | 'required' | 'notAllowed';

export interface HeaderDescription extends DataMember {
  readonly mustUnderstand: boolean;
}

export interface MessageDescription {
  readonly action: string;
  /**
   * How the message meets the method: `parameters` is an object with a property for each part, `value` is its one part
   * bare (or nothing), `message` is a message contract's object, and `untyped` is the `Message` itself.
   */
  readonly style: 'parameters' | 'value' | 'message' | 'untyped';
  /** The message contract's name, if there is one. */
  readonly contractName: string | undefined;
  /** The element around the parts, if there is one. */
  readonly wrapper: QName | undefined;
  readonly headers: readonly HeaderDescription[];
  readonly parts: readonly DataMember[];
}

export interface FaultDescription {
  readonly name: string;
  readonly action: string;
  readonly detail: DataType;
  /** The element that holds the detail. */
  readonly element: QName;
}

export interface OperationDescription {
  /** The method in TypeScript. `name` is the operation on the wire. */
  readonly key: string;
  readonly name: string;
  /** The contract that declares the operation; for an inherited one, not the endpoint's. */
  readonly contract: QName;
  readonly request: MessageDescription;
  /** A one-way operation has none. */
  readonly reply: MessageDescription | undefined;
  readonly isOneWay: boolean;
  readonly isInitiating: boolean;
  readonly isTerminating: boolean;
  readonly faults: readonly FaultDescription[];
  readonly knownTypes: KnownTypeSet;
  readonly behaviors: readonly OperationBehavior[];
}

export interface ContractDescription extends QName {
  /** The name by which a config file refers to the contract. */
  readonly configurationName: string;
  readonly sessionMode: SessionMode;
  readonly operations: readonly OperationDescription[];
  /** The operations that the service calls on its client. */
  readonly callbacks: readonly OperationDescription[];
}
