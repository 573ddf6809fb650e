import * as js from '../javascript/build.ts';
import type { Expression, Method } from '../javascript/tree.ts';
import { callSupport } from './module.ts';

/**
 * The members of the class of anonymous objects that hold their properties under `keys`. These
 * objects are often the keys of a grouping, so equality names each property and does not loop.
 */
export function anonymousMembers(keys: readonly string[]): Method[] {
  const parameters = ['type', ...keys];
  const assignments = parameters.map(name => js.assign(js.member(js.self, name), js.fixed(name)));
  const callOnType = (index: number, method: string, ...owners: Expression[]): Expression =>
    js.callMethod(
      js.index(js.member(js.member(js.self, 'type'), 'typeArguments'), js.literal(index)),
      method,
      ...owners.map(owner => js.member(owner, keys[index])),
    );
  const equal = js.all(
    keys.map((_, index) => callOnType(index, 'equals', js.self, js.fixed('other'))),
  );
  const hash = keys.reduce(
    (before, _, index) => callSupport('combineHashes', before, callOnType(index, 'hash', js.self)),
    js.literal(0),
  );
  return [
    {
      name: 'constructor',
      parameters,
      body: [js.call(js.fixed('super')), ...assignments].map(js.evaluate),
    },
    { name: 'propertiesEqual', parameters: ['other'], body: [js.returns(equal)] },
    { name: 'GetHashCode', parameters: [], body: [js.returns(hash)] },
  ];
}
