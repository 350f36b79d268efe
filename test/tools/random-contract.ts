import fc from 'fast-check';
import * as wcf from 'wcf-workshop';

const { DateTime, Decimal, Duration } = wcf;

const SAMPLES = new Map<wcf.DataType, unknown[]>([
  [wcf.int, [0, -7]],
  [wcf.short, [0, 60]],
  [wcf.long, [0n, 2n ** 62n + 1n]],
  [wcf.string, ['', 'a <b> é']],
  [wcf.boolean, [false, true]],
  [wcf.double, [0, 1e21, Number.NaN]],
  [wcf.decimal, [Decimal.zero, Decimal.parse('1.50')]],
  [wcf.dateTime, [DateTime.parse('2026-12-20T09:30:00.1234567+01:00')]],
  [wcf.duration, [Duration.parse('PT1H')]],
  [wcf.guid, ['0f8fad5b-d9cb-469f-a165-70867728950e']],
  [wcf.char, ['A']],
  [wcf.base64Binary, [new Uint8Array([1, 2])]],
]);
const WORDS = ['Name', 'name', 'Zone', 'class', 'default', 'toString', 'a.b', 'x-y', 'Größe', 'Id', 'value'];
const TYPE_NAMES = ['Person', 'Map', 'Order.Line', 'enum', 'Decimal', 'Date', '注文', 'member'];
const NAMESPACES = [{}, { clrNamespace: 'Shop.Data' }, { namespace: "urn:it's" }, { namespace: 'http://tempuri.org/' }];

/** A contract made of random choices, and random values for its messages. */
export class RandomContract {
  readonly contract: wcf.ServiceContract;
  readonly #gen: fc.GeneratorValue;
  readonly #records: wcf.DataContract[] = [];
  readonly #named: wcf.DataType[] = [];
  #count = 0;

  constructor(gen: fc.GeneratorValue) {
    this.#gen = gen;
    const shapes = TYPE_NAMES.filter(() => this.#chance(2)).map((name) => this.#declare(name));
    for (const fill of shapes) fill();
    const sessionMode = this.#pick(['allowed', 'required']);
    const base = wcf.serviceContract('IBase', this.#operations(false), { namespace: 'urn:base', sessionMode });
    const ending = sessionMode === 'required' && { End: wcf.operation({ isInitiating: false, isTerminating: true }) };
    this.contract = wcf.serviceContract(
      'IRandom',
      { ...this.#operations(true), ...ending },
      {
        sessionMode,
        namespace: this.#pick([undefined, 'urn:random', 'http://example.org/random/']),
        extends: this.#chance(3) ? [base] : [],
        callbackContract: this.#chance(3) ? wcf.serviceContract('IEvents', this.#operations(true)) : undefined,
      },
    );
  }

  message({ style, headers, parts }: wcf.MessageDescription): unknown {
    const values = this.#values([...headers, ...parts], 0);
    return style === 'value' ? values.result : values;
  }

  #below = (limit: number) => this.#gen(fc.noBias, fc.nat(limit - 1));
  #chance = (odds: number) => this.#below(odds) === 0;
  #pick = (choices) => choices[this.#below(choices.length)];
  #some = (most: number, make) => Array.from({ length: this.#below(most + 1) }, make);

  /** Declares an enum or a record. A record's members come later, so that they can mention any type. */
  #declare(name: string): () => void {
    const namespace = this.#pick(NAMESPACES);
    if (this.#chance(4)) {
      const members = this.#pick([['A', 'B', 'C'], { None: 0, 'x.y': 4, Low: 1 }]);
      this.#named.push(this.#pick([wcf.enumeration, wcf.flags])(name, members, namespace));
      return () => {};
    }
    const base = this.#chance(2) ? this.#records.at(-1) : undefined;
    const isReference = base?.isReference ?? this.#chance(4);
    let shape = {};
    const record = wcf.dataContract(name, () => shape, {
      ...namespace,
      base,
      isReference,
      knownTypes: () => record.derived,
    });
    this.#records.push(record);
    this.#named.push(wcf.nullable(record));
    return () => {
      const taken = base?.members.map(({ key }) => key) ?? [];
      shape = this.#shape(taken, () => {
        const emitDefaultValue = !this.#chance(4);
        const isRequired = emitDefaultValue && !isReference && this.#chance(4);
        return { emitDefaultValue, isRequired, order: this.#pick([undefined, undefined, 0, 5]) };
      });
    };
  }

  #shape(taken: string[] = [], options = () => ({})) {
    const keys = this.#some(4, () => this.#pick(WORDS)).filter((key) => !taken.includes(key));
    const repeated = () => wcf.member(wcf.array(this.#type()), { isRepeated: true });
    const entry = () => (this.#chance(10) ? repeated() : wcf.member(this.#type(), options()));
    return Object.fromEntries(keys.map((key) => [key, entry()]));
  }

  #type(depth = 0): wcf.DataType {
    const custom = (names) =>
      this.#chance(3) ? { name: `Bag${++this.#count}`, ...this.#pick(NAMESPACES), ...names } : {};
    const inner = () => this.#type(depth + 1);
    const simple = () => this.#pick([...SAMPLES.keys(), wcf.dateTimeOffset]);
    const named = () => (this.#named.length > 0 ? this.#pick(this.#named) : simple());
    if (depth > 1) return this.#pick([simple, named])();
    return this.#pick([
      ...[simple, named, named],
      () => wcf.nullable(inner()),
      () => wcf.array(inner(), custom({ itemName: 'One' })),
      () => wcf.dictionary(this.#pick([wcf.int, wcf.string]), inner(), custom({ keyName: 'K', valueName: 'A' })),
    ])();
  }

  #operations(withMessages: boolean) {
    const make = () => [`Do${++this.#count}`, wcf.operation(this.#operation(withMessages))];
    return Object.fromEntries([make(), ...this.#some(2, make)]);
  }

  #operation(withMessages: boolean) {
    const action = this.#chance(4) ? `urn:action${this.#count}` : undefined;
    if (this.#chance(5)) return { action, params: this.#shape(), isOneWay: true };
    const faults = this.#records.filter(() => this.#chance(4));
    if (withMessages && this.#chance(3)) return { action, faults, request: this.#whole(), reply: this.#whole() };
    const returns = this.#chance(3) ? undefined : this.#type();
    return { action, faults, params: this.#shape(), returns, out: this.#chance(3) ? this.#shape() : undefined };
  }

  /** Headers and bare parts are global elements, so each gets a name of its own. */
  #whole() {
    const globals = () => Object.fromEntries(this.#some(2, () => [`Part${++this.#count}`, this.#type()]));
    const isWrapped = !this.#chance(3);
    const parts = { headers: globals(), body: isWrapped ? this.#shape() : globals() };
    return wcf.messageContract(`Letter${++this.#count}`, parts, { isWrapped });
  }

  #values(members: readonly wcf.DataMember[], depth: number) {
    return Object.fromEntries(members.map(({ key, type }) => [key, this.#value(type, depth + 1)]));
  }

  #value(type: wcf.DataType, depth: number): unknown {
    if (type.kind === 'nullable') return depth > 3 || this.#chance(4) ? null : this.#value(type.inner, depth);
    if (type.kind === 'array') return this.#some(2, () => this.#value(type.item, depth + 1));
    if (type.kind === 'dictionary') {
      return new Map(this.#some(2, () => Object.values(this.#values(type.entry.members, depth))));
    }
    if (type.kind === 'enum') {
      const name = () => this.#pick([...type.values.keys()]);
      return type.isFlags ? this.#some(2, name) : name();
    }
    if (type.kind !== 'contract') return this.#pick(SAMPLES.get(type));
    const actual = this.#pick([type, ...type.derived]);
    return actual.create(this.#values(actual.members, depth));
  }
}
