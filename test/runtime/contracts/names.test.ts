import { describe, expect, it } from 'vitest';
import * as wcf from 'wcf-workshop';

const { array, dataContract, dictionary, genericName, int, nullable, operation, serviceContract, string } = wcf;
const ARRAYS = 'http://schemas.microsoft.com/2003/10/Serialization/Arrays';
const Square = dataContract('Square', {}, { namespace: 'urn:shapes' });
const Brush = dataContract('Brush', {}, { namespace: 'urn:default' });

describe("WCF's default names", () => {
  it.each([
    [dataContract('Person', {}, { clrNamespace: 'A.B' }), 'Person', 'http://schemas.datacontract.org/2004/07/A.B'],
    [array(array(int)), 'ArrayOfArrayOfint', ARRAYS],
    [array(nullable(string)), 'ArrayOfstring', ARRAYS],
    [array(nullable(int)), 'ArrayOfNullableOfint', 'http://schemas.datacontract.org/2004/07/System'],
    [array(Square), 'ArrayOfSquare', 'urn:shapes'],
    [dictionary(string, wcf.guid), 'ArrayOfKeyValueOfstringguid', ARRAYS],
    [dictionary(Square, Brush), 'ArrayOfKeyValueOfSquareBrush5HWGAU6h', ARRAYS],
  ])('names a type $1', (type, name, namespace) => {
    expect([type.name, type.namespace]).toEqual([name, namespace]);
  });

  it('hashes a generic name only when an argument is no primitive', () => {
    expect(genericName('Drawing', [Square, Brush])).toBe('DrawingOfSquareBrush5HWGAU6h');
    expect(genericName('Page', [int])).toBe('PageOfint');
  });

  it.each([
    [undefined, 'http://tempuri.org/IShop/Buy'],
    ['http://example.org/v1', 'http://example.org/v1/IShop/Buy'],
    ['', 'urn:IShop/Buy'],
  ])('makes actions from the namespace %j', (namespace, action) => {
    const [buy] = serviceContract('IShop', { Buy: operation({ faults: [Square, int] }) }, { namespace }).operations;
    expect([buy.request.action, buy.reply?.action]).toEqual([action, `${action}Response`]);
    expect(buy.faults.map((fault) => fault.action)).toEqual([`${action}SquareFault`, `${action}Int32Fault`]);
  });

  it('leaves the reply action alone when the action is overridden', () => {
    const [buy] = serviceContract('IShop', { Buy: operation({ name: 'Order', action: 'urn:buy' }) }).operations;
    expect([buy.request.action, buy.reply?.action]).toEqual(['urn:buy', 'http://tempuri.org/IShop/OrderResponse']);
  });

  it("keeps an inherited operation in its own contract's namespace, once", () => {
    const IBase = serviceContract('IBase', { Ping: operation() }, { namespace: 'urn:base' });
    const IMiddle = serviceContract('IMiddle', {}, { extends: [IBase] });
    const { operations } = serviceContract('IShop', {}, { extends: [IBase, IMiddle] });
    expect(operations.map(({ request }) => request.action)).toEqual(['urn:base/IBase/Ping']);
  });
});
