import type * as Engine from '../src/engine/index.ts';

const path = new URL('../dist/engine/index.js', import.meta.url);

/** The engine as it is published, with the types of its source, which need no build. */
export const engine = (await import(path.href)) as typeof Engine;
