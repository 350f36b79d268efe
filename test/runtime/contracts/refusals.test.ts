import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';

const { array, dataContract, int, member, messageContract, operation, serviceContract, string } = wcf;
const Base = dataContract('Base', { Id: int });
const Note = messageContract('Note', { body: { Text: string } });

describe('a data contract that cannot work is refused as it is defined', () => {
  it.each([
    ["cannot be named 'My Type'", () => dataContract('My Type', {})],
    ["T.A cannot be named '1st'", () => dataContract('T', { A: member(int, { name: '1st' }) })],
    ["T.A is 'int', not a type", () => dataContract('T', { A: 'int' })],
    ['T.A is undefined, not a type', () => dataContract('T', { A: undefined })],
    ['T.A is a function, not a type', () => dataContract('T', { A: String })],
    ['The members of T', () => dataContract('T')],
    ['The members of T', () => dataContract('T', int)],
    ["both named 'A'", () => dataContract('T', { A: int, B: member(int, { name: 'A' }) })],
    ['reserved key', () => dataContract('T', { $type: string })],
    ['the order -1', () => dataContract('T', { A: member(int, { order: -1 }) })],
    ['already a member of its base', () => dataContract('T', { Id: int }, { base: Base })],
    ['must be a dataContract', () => dataContract('T', {}, { base: int })],
    ['agree on isReference', () => dataContract('T', {}, { base: Base, isReference: true })],
    ['cannot be required', () => dataContract('T', { A: member(int, { isRequired: true }) }, { isReference: true })],
    ['The item of an array', () => array(undefined)],
    ['key of a dictionary cannot be null', () => wcf.dictionary(wcf.nullable(string), int)],
    ['a name of its own', () => wcf.enumeration('E', ['A', 'A'])],
    ['whole number', () => wcf.enumeration('E', { A: 0.5 })],
    ['has a space', () => wcf.flags('E', ['A B'])],
    ['both a header and in the body', () => messageContract('M', { headers: { A: int }, body: { A: int } })],
  ])('%s', (words, define) => {
    expect(define).toThrow(wcf.InvalidDataContractException);
    expect(define).toThrow(words);
  });
});

describe('a service contract that cannot work is refused as it is defined', () => {
  const withOne = (options) => () => serviceContract('I', { Do: operation(options) });
  const withAll = (operations, options?) => () => serviceContract('I', operations, options);
  const IOld = serviceContract('IOld', { Do: operation() });

  it.each([
    ['no operations', withAll({})],
    ['XML name', () => serviceContract('I Am', { Do: operation() })],
    ['Describe it with operation', withAll({ Do: { params: {} } })],
    ['no overloading', withAll({ A: operation(), B: operation({ name: 'A' }) })],
    ['two operations are named Do', withAll({ Do: operation() }, { extends: [IOld] })],
    ["share the action 'urn:x'", withAll({ A: operation({ action: 'urn:x' }), B: operation({ action: 'urn:x' }) })],
    ["a client has its own 'close'", withAll({ close: operation() })],
    ['sessionMode must be one of', withAll({ Do: operation() }, { sessionMode: 'Required' })],
    ['no operation may start', withAll({ Do: operation({ isInitiating: false }) }, { sessionMode: 'required' })],
    ['made by serviceContract()', withAll({ Do: operation() }, { extends: [Base] })],
    ["Add sessionMode: 'required'", withOne({ isTerminating: true })],
    ['no reply can carry its result', withOne({ isOneWay: true, returns: int })],
    ['no reply can carry its result', withOne({ isOneWay: true, out: { a: int } })],
    ['no reply can carry a fault', withOne({ isOneWay: true, faults: [Base] })],
    ['mixes whole messages with parameters', withOne({ request: Note, returns: int })],
    ['must be a messageContract', withOne({ request: Base })],
    ['must be untypedMessage', withOne({ action: '*' })],
    ["out parameter called 'result'", withOne({ returns: int, out: { result: int } })],
    ['BaseFault twice', withOne({ faults: [Base, Base] })],
    ["has no option 'oneWay'", withOne({ oneWay: true })],
  ])('%s', (words, define) => {
    expect(define).toThrow(wcf.InvalidOperationException);
    expect(define).toThrow(words);
  });
});

describe('what is given as a function is refused before the first call', () => {
  const twins = [dataContract('Twin', {}), dataContract('Twin', { A: int })];

  it.each([
    ['T.A is undefined', dataContract('T', () => ({ A: undefined }))],
    ['must be an array', dataContract('T', {}, { knownTypes: () => Base })],
    ['Two known types are both Twin', dataContract('T', {}, { knownTypes: () => twins })],
  ])('%s', (words, type) => {
    const contract = serviceContract('I', { Do: operation({ params: { items: array(type) } }) });
    expect(() => wcf.createChannel(contract, wcf.basicHttpBinding(), 'http://localhost:0/')).toThrow(words);
  });
});
