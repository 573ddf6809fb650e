import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { SqlData } from '../install.ts';

const path = createRequire(import.meta.url).resolve('sql.js/dist/sql-wasm-browser.wasm');

/** What the page would load for the pack. */
export const sqlData: SqlData = { wasm: new Uint8Array(readFileSync(path)).buffer };
