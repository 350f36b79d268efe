import { type DataType, withoutNull } from '../contracts/data-type.ts';
import { ArgumentException, CommunicationException } from '../errors.ts';
import { isXmlName, sameName, type XmlElement } from '../xml/element.ts';
import { NS } from '../xml/namespaces.ts';

/** What kind of fault it is, for programs to read. SOAP's own codes, such as `Sender`, have no namespace here. */
export class FaultCode {
  readonly name: string;
  readonly namespace: string;
  readonly subCode: FaultCode | undefined;

  constructor(name: string, namespace = '', subCode?: FaultCode) {
    this.name = name;
    this.namespace = namespace;
    this.subCode = subCode;
  }

  /** The caller is at fault: the same message would fail again. */
  static sender(name?: string, namespace: string = NS.tempuri): FaultCode {
    return new FaultCode('Sender', '', subCodeOf(name, namespace));
  }

  /** The service is at fault: the same message may work later. */
  static receiver(name?: string, namespace: string = NS.tempuri): FaultCode {
    return new FaultCode('Receiver', '', subCodeOf(name, namespace));
  }

  get isSenderFault(): boolean {
    return this.name === 'Sender' && this.namespace === '';
  }

  get isReceiverFault(): boolean {
    return this.name === 'Receiver' && this.namespace === '';
  }

  /** Whether this code or a subcode has the name. It works on every binding, though SOAP 1.1 carries only one code. */
  has(name: string, namespace?: string): boolean {
    if (this.name === name && (namespace === undefined || namespace === this.namespace)) return true;
    return this.subCode?.has(name, namespace) ?? false;
  }
}

function subCodeOf(name: string | undefined, namespace: string): FaultCode | undefined {
  if (name === undefined) return undefined;
  if (isXmlName(name)) return new FaultCode(name, namespace);
  throw new ArgumentException(`'${name}' cannot be a fault code. Use one word, such as 'InvalidInput'.`);
}

/** A fault as it travels. */
export interface MessageFault {
  readonly code: FaultCode;
  readonly reason: string;
  readonly detail: readonly XmlElement[];
}

export interface FaultOptions<T> {
  /** The type of the detail: one of the operation's `faults`. */
  type?: DataType<T>;
  detail?: NoInfer<T>;
  /** By default `Sender`. A string is a subcode of that. */
  code?: FaultCode | string;
  /** By default the declared fault's action. */
  action?: string;
  /** The detail as raw elements, for one that no contract describes. */
  detailElements?: readonly XmlElement[];
}

/**
 * An error that is meant for the caller. A service throws it, it travels as a SOAP fault, and the client's call rejects
 * with it. Any other error stays inside the service.
 */
export class FaultException<T = unknown> extends CommunicationException {
  override name = 'FaultException';
  readonly reason: string;
  readonly code: FaultCode;
  readonly action: string | undefined;
  /** The detail's type. On the client it is set only if the operation declares the fault. */
  readonly type: DataType<T> | undefined;
  readonly detail: T;
  readonly detailElements: readonly XmlElement[];

  constructor(reason: string, options: FaultOptions<T> = {}) {
    super(reason);
    const { code = FaultCode.sender() } = options;
    if (typeof reason !== 'string' || (options.detail === undefined) !== (options.type === undefined)) {
      throw new ArgumentException("Write new FaultException('the reason'), or add { type, detail }, both together.");
    }
    this.reason = reason;
    this.code = typeof code === 'string' ? FaultCode.sender(code) : code;
    this.action = options.action;
    this.type = options.type;
    this.detail = options.detail as T;
    this.detailElements = options.detailElements ?? [];
  }
}

/** Whether an error is a fault with a detail of that type: C#'s `catch (FaultException<T>)`. */
export function isFault<T>(error: unknown, type: DataType<T>): error is FaultException<T> {
  return error instanceof FaultException && error.type !== undefined && sameName(error.type, withoutNull(type));
}
