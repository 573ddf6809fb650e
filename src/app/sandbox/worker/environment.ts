import { setBufferLimit } from '../../../engine/host.ts';
import * as collections from '../../data/collections.ts';
import { createShop, type Shop } from '../../data/shop.ts';
import type { LanguageRuntime } from './language-runtime.ts';
import { provideRandomUuid } from './random-uuid.ts';

export const bufferLimit = 10_000_000;

export const shopNames = ['customers', 'products', 'orders'] as const;

function defineShop(): void {
  let shop: Shop | undefined;
  for (const name of shopNames) {
    Object.defineProperty(globalThis, name, {
      configurable: true,
      get: () => (shop ??= createShop())[name],
      set: value => Object.defineProperty(globalThis, name, { value, writable: true }),
    });
  }
}

/** Sets up what is the same for every run, while the worker is still a spare. */
export function prepareEnvironment(runtime: LanguageRuntime): void {
  // Engine frames must not crowd the snippet's out of a stack.
  Error.stackTraceLimit = 100;
  setBufferLimit(bufferLimit);
  provideRandomUuid();
  defineShop();
  Object.assign(globalThis, collections);
  runtime.prepare();
}

/** Builds the data that a snippet names, so that building it is not charged to a query. */
export function preloadGlobals(names: string[]): void {
  for (const name of shopNames) if (names.includes(name)) Reflect.get(globalThis, name);
}
