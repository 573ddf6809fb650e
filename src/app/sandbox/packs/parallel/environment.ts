import * as engine from '../../../../engine/index.ts';
import { IdentityTable } from '../../../providers/parallel/serialization/identity-table.ts';
import type { Environment } from '../../../providers/parallel/serialization/environment.ts';
import { functionMarker, type Program } from '../../../program/program.ts';
import * as collections from '../../../data/collections.ts';
import type { RunRequest } from '../../messages.ts';
import { shopNames } from '../../worker/environment.ts';
import { moduleName, nameModule } from '../../worker/locate.ts';
import { serveModule } from '../../worker/modules.ts';

function moduleIfPresent(specifier: string): object[] {
  try {
    return [serveModule(specifier)];
  } catch {
    // The snippet's own import reports it.
    return [];
  }
}

function membersOf(owner: object): unknown[] {
  return Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([name]) => name !== 'prototype')
    .map(([name, { value, enumerable }]) => (enumerable ? Reflect.get(owner, name) : value));
}

/** What a snippet may pass as a callback or keep in a constant: `Math.sqrt`, `Number`, `from`. */
function listBuiltIns({ uses }: Program): object[] {
  const roots: object[] = [
    ...[Math, JSON, Object, Array, Number, String, Boolean, BigInt, Date, Map, Set, RegExp],
    ...[Error, RangeError, SyntaxError, TypeError, AggregateError],
    ...[parseInt, parseFloat, isNaN, isFinite, encodeURIComponent, decodeURIComponent],
    ...[console, Reflect.get(globalThis, 'dump'), engine, ...Object.values(engine)],
    ...uses.modules.flatMap(moduleIfPresent),
  ];
  return [...roots, ...roots.flatMap(membersOf)].filter(
    (value): value is object => Object(value) === value,
  );
}

/** The line and column, from 1, of an offset in the text of function `index` in `code`. */
function positionOf(code: string, index: number, offset = 0): [line: number, column: number] {
  const marker = functionMarker(index);
  const lines = code.slice(0, code.indexOf(marker) + marker.length + offset).split('\n');
  return [lines.length, lines[lines.length - 1].length + 1];
}

/** Call it before the snippet starts, while the globals are still those that every worker has. */
export function createEnvironment({ program, data = {} }: RunRequest, code: string): Environment {
  // The snippet may change its data, so a worker cannot use its own.
  const copied = [...Object.keys({ ...collections, ...data }), ...shopNames, 'files', 'db'];
  const builtInNames = new Set(Object.getOwnPropertyNames(globalThis));
  for (const name of copied) builtInNames.delete(name);

  return {
    builtIns: new IdentityTable('built-in', undefined, listBuiltIns(program)),
    // A worker inherits some of its globals, such as `setTimeout` and `performance`.
    isBuiltIn: name => builtInNames.has(name) || !Object.hasOwn(globalThis, name),
    isNamespace: name => name === 'files',
    evaluate(index, before, text, after) {
      // At its own line and column, under the snippet's name, so that its errors map to the editor.
      const [line, column] = positionOf(code, index);
      const padding = '\n'.repeat(line - 1) + ' '.repeat(column - 1);
      return (0, eval)(nameModule(before + padding + text + after));
    },
    frameAt: (index, offset) => `${moduleName}:${positionOf(code, index, offset).join(':')}`,
  };
}
