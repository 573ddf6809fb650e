import type * as Engine from '../src/engine/index.ts';

const published = new URL('../dist/engine/index.js', import.meta.url).href;

/** The engine as it is published, or the build whose URL is in BENCH_ENGINE. */
export const engine = (await import(process.env.BENCH_ENGINE ?? published)) as typeof Engine;
