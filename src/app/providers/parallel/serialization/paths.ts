import { findUsage } from './functions.ts';
import type { Codec } from './codec.ts';
import { codecOf, type Parts, partsOf } from './codecs.ts';
import type { IdentityTable, Origin } from './identity-table.ts';
import type { Environment } from './environment.ts';
import type { Path } from './errors.ts';

/** The last steps say most, and a linked list may have thousands. */
const maxSteps = 8;

export function propertyStep(key: string): string {
  if (/^\d+$/.test(key)) return `[${key}]`;
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key) ? `.${key}` : `['${key}']`;
}

function stepTo({ codec, keys, items }: Parts, slot: number): string {
  const key = keys[slot - (items.length - keys.length)];
  return key === undefined ? (codec.step?.(items, slot) ?? '') : propertyStep(key);
}

/** Retraces how `serialize` reached a value, up to the nearest function that captures it. */
export function pathTo(
  origin: Origin | undefined,
  table: IdentityTable,
  environment: Environment,
): Path {
  const steps: string[] = [];
  const joined = (): string =>
    (steps.length > maxSteps ? '…' : '') + steps.slice(0, maxSteps).reverse().join('');

  for (; origin; origin = table.originOf(origin.parentId)) {
    const parent = table.objectAt(origin.parentId);
    const parts = partsOf(parent, codecOf(parent) as Codec, environment);
    const step = stepTo(parts, origin.slot);
    if (typeof parent === 'function' && origin.slot < parts.items.length - parts.keys.length) {
      return { role: table.role, usage: findUsage(parent, step, environment), steps: joined() };
    }
    steps.push(step);
  }
  return { role: table.role, steps: joined() };
}
