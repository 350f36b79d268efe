import * as runtime from '../../runtime/index.ts';
import type { XmlElement } from '../../runtime/xml/element.ts';
import { Unsupported } from './definitions.ts';
import { type SecuritySettings, takeSecurity } from './security.ts';

/** A binding's options as plain data, so that they can be written as code or as a config file. */
export interface Settings {
  readonly [name: string]: string | number | boolean | Settings;
}

/** A binding by its name in code and in config files, and the options that are not its defaults. */
export interface BindingChoice {
  readonly name: string;
  readonly options: Settings;
  /** The same as `options.security`, for the tools that must ask for a password. */
  readonly security?: SecuritySettings;
}

/** What a WSDL says about how a port's messages travel. */
export interface Demands {
  readonly soap: '1.1' | '1.2';
  readonly transport: string;
  readonly address: string;
  readonly assertions: readonly XmlElement[];
}

interface Recipe {
  readonly name: string;
  readonly soap: Demands['soap'];
  readonly transport: string;
  /** The policy assertions that it always has, and those of OPTIONS that it may have. */
  readonly always: readonly string[];
  readonly may: readonly string[];
  readonly options?: Settings;
}

const HTTP = 'http://schemas.xmlsoap.org/soap/http';
const MICROSOFT = 'http://schemas.microsoft.com/soap';
const BINARY = ['UsingAddressing', 'BinaryEncoding'];
const MTOM = 'OptimizedMimeSerialization';
const DUAL = ['UsingAddressing', 'RMAssertion', 'CompositeDuplex', 'OneWay'];

/** The first recipe that accounts for every assertion is the binding. */
const RECIPES: readonly Recipe[] = [
  { name: 'basicHttpBinding', soap: '1.1', transport: HTTP, always: [], may: [MTOM] },
  { name: 'wsHttpBinding', soap: '1.2', transport: HTTP, always: ['UsingAddressing'], may: [MTOM, 'RMAssertion'] },
  { name: 'wsDualHttpBinding', soap: '1.2', transport: HTTP, always: DUAL, may: [] },
  { name: 'netTcpBinding', soap: '1.2', transport: `${MICROSOFT}/tcp`, always: BINARY, may: [] },
  { name: 'netMsmqBinding', soap: '1.2', transport: `${MICROSOFT}/msmq`, always: BINARY, may: [] },
  { name: 'udpBinding', soap: '1.2', transport: `${MICROSOFT}/udp`, always: ['UsingAddressing'], may: [] },
  { name: 'netNamedPipeBinding', soap: '1.2', transport: `${MICROSOFT}/named-pipe`, always: BINARY, may: [] },
  { name: 'netHttpBinding', soap: '1.2', transport: HTTP, always: BINARY, may: [] },
  {
    name: 'netHttpBinding',
    soap: '1.2',
    transport: `${MICROSOFT}/websocket`,
    always: BINARY,
    may: [],
    options: { webSocketSettings: { transportUsage: 'always' } },
  },
  {
    name: 'netHttpBinding',
    soap: '1.2',
    transport: `${MICROSOFT}/websocket`,
    always: ['UsingAddressing'],
    may: [MTOM],
    options: { messageEncoding: 'text', webSocketSettings: { transportUsage: 'always' } },
  },
];

/** The options that an assertion turns on. */
const OPTIONS: Readonly<Record<string, (assertion: XmlElement) => Settings>> = {
  [MTOM]: () => ({ messageEncoding: 'mtom' }),
  RMAssertion: () => ({ reliableSession: { enabled: true } }),
};

const assertionName = ({ name }: XmlElement): string => (name === 'Addressing' ? 'UsingAddressing' : name);

/** The binding that meets the demands exactly. Nothing that a policy asks for is ever dropped to find one. */
export function chooseBinding(all: Demands): BindingChoice {
  const { security, others } = takeSecurity(all.assertions, all.address, all.soap);
  const demands = { ...all, assertions: others };
  const names = demands.assertions.map(assertionName);
  const candidates = RECIPES.filter(({ soap, transport }) => soap === demands.soap && transport === demands.transport);
  const recipe = candidates.find(
    ({ always, may }) =>
      always.every((name) => names.includes(name)) && names.every((name) => [...always, ...may].includes(name)),
  );
  if (!recipe) throw new Unsupported(refusal(demands, candidates));
  const optional = demands.assertions.filter(({ name }) => recipe.may.includes(name));
  const options: Settings = Object.assign({}, recipe.options, ...optional.map((one) => OPTIONS[one.name]?.(one)));
  return security ? { name: recipe.name, options: { ...options, security }, security } : { name: recipe.name, options };
}

function refusal({ soap, transport, assertions }: Demands, candidates: readonly Recipe[]): string {
  const understood = candidates.flatMap(({ always, may }) => [...always, ...may]);
  const unknown = assertions.map(assertionName).filter((name) => !understood.includes(name));
  if (candidates.length === 0) return `no binding sends SOAP ${soap} over ${transport}`;
  if (unknown.length > 0) return `its policy asks for ${unknown.join(', ')}, which this binding does not support`;
  return `no binding has SOAP ${soap} with ${assertions.map(assertionName).join(', ') || 'no WS-Addressing'}`;
}

/** Calls the runtime's function of that name, just as generated code does. */
export function createBinding({ name, options }: BindingChoice): runtime.Binding {
  const create: (options: Settings) => runtime.Binding = Reflect.get(runtime, name);
  return create(options);
}
