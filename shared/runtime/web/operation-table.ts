import type { ContractDescription, OperationDescription } from '../contracts/description.ts';
import { InvalidOperationException } from '../errors.ts';
import { areAmbiguous, compareMatches, matchTemplate, type RelativeUri, type TemplateMatch } from './matching.ts';
import { describeWebOperation, type WebDefaults, type WebOperation } from './web-operation.ts';

export interface OperationMatch extends TemplateMatch {
  readonly web: WebOperation;
}

/** A contract's operations by method and URL, which do for a web endpoint what actions do for SOAP. */
export class OperationTable {
  readonly operations: readonly WebOperation[];

  /** Refuses a contract in which one request could mean two operations. */
  constructor(contract: ContractDescription, defaults: WebDefaults) {
    this.operations = contract.operations.map((operation) => describeWebOperation(operation, defaults));
    for (const [index, { operation, method, template }] of this.operations.entries()) {
      const twin = this.operations
        .slice(0, index)
        .find((other) => other.method === method && areAmbiguous(other.template, template));
      if (!twin) continue;
      throw new InvalidOperationException(
        `${twin.operation.name} ('${twin.template.text}') and ${operation.name} ('${template.text}') of ${contract.name} answer ${method} at the same URLs. Give one of them another method or template.`,
      );
    }
  }

  of(operation: OperationDescription): WebOperation {
    return this.operations.find((web) => web.operation === operation) as WebOperation;
  }

  /** The best match among the operations of that method, or else among those of the method `*`. */
  find(method: string, uri: RelativeUri): OperationMatch | undefined {
    const best = (wanted: string): OperationMatch | undefined =>
      matches(
        this.operations.filter((web) => web.method === wanted),
        uri,
      ).sort(compareMatches)[0];
    return best(method) ?? best('*');
  }

  /** The methods that some operation answers at a URL. */
  methodsAt(uri: RelativeUri): string[] {
    return [...new Set(matches(this.operations, uri).map(({ web }) => web.method))];
  }
}

function matches(operations: readonly WebOperation[], uri: RelativeUri): OperationMatch[] {
  return operations.flatMap((web) => {
    const match = matchTemplate(web.template, uri);
    return match ? { ...match, web } : [];
  });
}
