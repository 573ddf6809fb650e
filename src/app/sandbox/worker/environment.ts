import { setBufferLimit } from '../../../engine/host.ts';
import * as engine from '../../../engine/index.ts';
import { createShop, type Shop } from '../../data/shop.ts';
import { bufferLimit } from './buffers.ts';
import { installExtensions } from './extensions.ts';
import * as globals from './globals.ts';

const shopNames = ['customers', 'products', 'orders'] as const;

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

/** The frame's policy is what blocks the network; this only explains it. */
async function refuseFetch(): Promise<never> {
  throw new TypeError('A snippet has no network, so fetch is blocked.');
}

/** Sets up what is the same for every run, while the worker is still a spare. */
export function prepareEnvironment(): void {
  // Engine frames must not crowd the snippet's out of a stack.
  Error.stackTraceLimit = 100;
  setBufferLimit(bufferLimit);
  installExtensions();
  defineShop();
  Object.assign(globalThis, engine, globals, { fetch: refuseFetch });
}

/** Builds the data that a snippet names, so that building it is not charged to a query. */
export function preloadGlobals(names: string[]): void {
  for (const name of shopNames) if (names.includes(name)) Reflect.get(globalThis, name);
}
