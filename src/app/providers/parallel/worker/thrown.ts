import { typeName } from '../../../../engine/host.ts';
import { errorClasses } from '../crossing/kinds.ts';
import type { Ledger } from '../crossing/ledger.ts';
import { pack, type Parcel } from '../crossing/parcel.ts';
import type { Realm } from '../crossing/realm.ts';

/** An error like the given one, of the nearest class that can cross, with those fields that can. */
function likeness(thrown: unknown, canCross: (value: unknown) => boolean): Error {
  if (!(thrown instanceof Error)) {
    return new Error(`A callback threw a value of type ${typeName(thrown)}.`);
  }
  const { prototype } = errorClasses.findLast(type => thrown instanceof type) ?? Error;
  const error: Error = Object.setPrototypeOf(new Error(thrown.message), prototype);
  for (const key of new Set(['stack', ...Object.getOwnPropertyNames(thrown)])) {
    const value: unknown = Reflect.get(thrown, key);
    if (canCross(value)) Reflect.set(error, key, value);
    else if (key === 'cause') error.cause = likeness(value, canCross);
    else if (key === 'errors' && Array.isArray(value)) {
      const errors = value.map(inner => (canCross(inner) ? inner : likeness(inner, canCross)));
      Object.assign(error, { errors });
    }
  }
  return Object.assign(error, { name: thrown.name === 'Error' ? typeName(thrown) : thrown.name });
}

/** Never refuses: a complaint about copying must not take the place of the real failure. */
export function packThrown(thrown: unknown, known: Ledger, realm: Realm): Parcel {
  const tryToPack = (value: unknown): Parcel | undefined => {
    try {
      return pack([value], 'result', known, realm)[0];
    } catch {
      return undefined;
    }
  };
  const canCross = (value: unknown): boolean => tryToPack(value) !== undefined;
  return tryToPack(thrown) ?? pack([likeness(thrown, canCross)], 'result', known, realm)[0];
}
