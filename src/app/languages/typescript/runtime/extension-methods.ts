// Gives the built-in collections LINQ's operators, as extension methods do in C#.
import { Enumerable, from } from '../../../../engine/index.ts';
import { defineMethod, onOperatorAdded } from '../../../sandbox/worker/extensions.ts';

type Method = (this: Iterable<unknown>, ...args: unknown[]) => unknown;
type Methods = Record<string, Method>;

export const operatorNames = Object.getOwnPropertyNames(Enumerable.prototype).filter(
  name => !(name in Object.prototype),
);

function extensionMethod(name: string): Method {
  // As a member it takes the operator's name, which a dump of it shows.
  const named: Methods = {
    [name](this: Iterable<unknown>, ...args) {
      const sequence = from(this);
      return (sequence as unknown as Methods)[name].apply(sequence, args);
    },
  };
  return named[name];
}

/** Keeps a native method, and hands LINQ the calls that only LINQ could mean. */
function overload(target: object, name: string, isLinq: (args: unknown[]) => boolean): void {
  const [native, linq] = [(target as Methods)[name], extensionMethod(name)];
  const method: Method = function (...args) {
    return (isLinq(args) ? linq : native).apply(this, args);
  };
  defineMethod(target, name, method);
}

const typedArrayPrototype: object = Object.getPrototypeOf(Uint8Array.prototype);
const iteratorPrototype: object = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const prototypes = [
  Array.prototype,
  String.prototype,
  Map.prototype,
  Set.prototype,
  typedArrayPrototype,
  iteratorPrototype,
];

function extendCollections(name: string): void {
  for (const prototype of prototypes) {
    // A regular expression's match is an array with an `index` of its own.
    const taken = name in prototype || (prototype === Array.prototype && name === 'index');
    if (!taken) defineMethod(prototype, name, extensionMethod(name));
  }
}

export function installExtensionMethods(): void {
  operatorNames.forEach(extendCollections);
  onOperatorAdded(extendCollections);
  overload(Array.prototype, 'join', args => args.length > 1);
  overload(typedArrayPrototype, 'join', args => args.length > 1);
  overload(Array.prototype, 'concat', args => args.length === 1 && args[0] instanceof Enumerable);
}
