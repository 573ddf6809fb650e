import { packs } from 'virtual:sandbox';
import type { Program } from '../../program/program.ts';
import { need as chart } from './chart/need.ts';
import { need as files } from './files/need.ts';
import type { LoadedPack, PackName, PackNeed } from './pack.ts';
import { need as parallel } from './parallel/need.ts';
import { need as sql } from './sql/need.ts';
import { need as trace } from './trace/need.ts';
import { need as xml } from './xml/need.ts';

/** In the order of installing: a pack may build on those before it. */
const needs: Record<PackName, PackNeed> = { xml, chart, files, sql, parallel, trace };

async function loadPack(name: PackName, program: Program): Promise<LoadedPack> {
  const code = packs[name]().catch(() => {
    throw new Error(
      `The ${name} part of LINQ Lab could not be downloaded. Check your connection, and reload the page.`,
    );
  });
  const [{ default: chunks }, data] = await Promise.all([code, needs[name].loadData?.(program)]);
  return { name, chunks, data };
}

export function neededPacks(program: Program): PackName[] {
  return (Object.keys(needs) as PackName[]).filter(name => needs[name].isNeeded(program));
}

export function loadPacks(program: Program): Promise<LoadedPack[]> {
  return Promise.all(neededPacks(program).map(name => loadPack(name, program)));
}
