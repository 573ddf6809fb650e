import { mentionOf } from './functions.ts';
import type { Kind } from './kind.ts';
import { kindOf, type Parts, partsOf } from './kinds.ts';
import type { Ledger, Origin } from './ledger.ts';
import type { Realm } from './realm.ts';
import type { Path } from './refusals.ts';

/** The last steps say most, and a linked list may have thousands. */
const maxSteps = 8;

export function propertyStep(key: string): string {
  if (/^\d+$/.test(key)) return `[${key}]`;
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key) ? `.${key}` : `['${key}']`;
}

function stepTo({ kind, keys, items }: Parts, slot: number): string {
  const key = keys[slot - (items.length - keys.length)];
  return key === undefined ? (kind.step?.(items, slot) ?? '') : propertyStep(key);
}

/** Retraces how `pack` came to a value, up to the nearest function that captures it. */
export function pathTo(origin: Origin | undefined, ledger: Ledger, realm: Realm): Path {
  const steps: string[] = [];
  const joined = (): string =>
    (steps.length > maxSteps ? '…' : '') + steps.slice(0, maxSteps).reverse().join('');

  for (; origin; origin = ledger.originOf(origin.holder)) {
    const holder = ledger.objectAt(origin.holder);
    const parts = partsOf(holder, kindOf(holder) as Kind, realm);
    const step = stepTo(parts, origin.slot);
    if (typeof holder === 'function' && origin.slot < parts.items.length - parts.keys.length) {
      return { role: ledger.role, mention: mentionOf(holder, step, realm), steps: joined() };
    }
    steps.push(step);
  }
  return { role: ledger.role, steps: joined() };
}
