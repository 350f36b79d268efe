import { PRIMITIVES } from '../../runtime/contracts/primitives.ts';
import { takeName } from '../import/fields.ts';
import { braces } from './syntax.ts';

const KEYWORDS = `abstract accessor any arguments as asserts async await bigint boolean break case catch class const
  continue debugger declare default delete do else enum eval export extends false finally for from function global if
  implements import in infer instanceof interface intrinsic is keyof let module namespace never new null number object
  of package private protected public readonly require return satisfies static super switch symbol then this throw true
  try type typeof undefined unique unknown using var void while with yield exports`;

/** Globals that the file uses, or that its reader would be sorry to lose by importing a type of that name. */
const GLOBALS = `Array BigInt Boolean Buffer Date Error Function Infinity JSON Map Math NaN Number Object Partial Promise
  Record RegExp Set String Symbol URL Uint8Array console globalThis process`;

const OUR_NAMES = `anyType array createChannel dataContract dateTimeOffset dictionary enumeration flags member
  messageContract nullable operation serviceContract untypedMessage Binding CallbackOf ChannelOptions Client
  DataContract DateTime Decimal Duration Infer address binding callback endpoints options rest usual`;

const RESERVED = new Set([
  ...`${KEYWORDS} ${GLOBALS} ${OUR_NAMES}`.split(/\s+/),
  ...PRIMITIVES.map(({ name }) => name),
]);

/** The names of one generated file: those that it imports, and one for each thing that it declares. */
export class Scope {
  readonly #imports = new Set<string>();
  readonly #taken = new Set<string>();
  readonly #names = new Map<unknown, string>();

  /** Imports a value from the runtime. */
  use(name: string): string {
    this.#imports.add(name);
    return name;
  }

  useType(name: string): string {
    this.#imports.add(`type ${name}`);
    return name;
  }

  /** A call of one of the runtime's functions, without the arguments that are undefined. */
  call(name: string, ...args: (string | undefined)[]): string {
    return `${this.use(name)}(${args.filter((arg) => arg !== undefined).join(', ')})`;
  }

  /** The identifier of a declaration. The first time, it is made from `wanted`, as close to it as is safe. */
  nameOf(declared: unknown, wanted: string): string {
    const name = this.#names.get(declared) ?? takeName(identifierFor(wanted), this.#taken);
    this.#names.set(declared, name);
    return name;
  }

  /** The import of all that has been used so far. */
  importStatement(): string {
    const bare = (name: string): string => name.replace('type ', '').toLowerCase();
    const names = [...this.#imports].sort((a, b) => (bare(a) < bare(b) ? -1 : 1));
    return `import ${braces(names)} from 'wcf-workshop';`;
  }
}

/** `Order.Line` becomes `OrderLine`, and `class` becomes `classType`. */
function identifierFor(wanted: string): string {
  const joined = wanted.replace(/[^\p{L}\p{Nd}\p{Mn}\p{Mc}_]+(.?)/gu, (_, next: string) => next.toUpperCase());
  const name = joined.replace(/\P{ID_Continue}/gu, '').replace(/^(?![\p{ID_Start}_])/u, '_');
  return RESERVED.has(name) || /^[a-z]\w*Binding$/.test(name) ? `${name}Type` : name;
}
