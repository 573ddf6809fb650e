// Generated queries, each with the result or the exception that .NET 10 gave for it.
import { expect, test } from 'vitest';
import { Grouping } from '../../../engine/index.ts';
import groups from './fixtures/queries.json';
import { Box } from './runtime/core/boxing.ts';
import { readMember } from './runtime/core/objects.ts';
import type { Instance } from './runtime/core/runtime-type.ts';
import { toException } from './runtime/core/throwing.ts';
import { runCSharp } from './testing/run-csharp.ts';
import { traceCSharp } from './testing/trace-csharp.ts';

function toJson(value: unknown): unknown {
  if (value === null || typeof value !== 'object') return value;
  if (value instanceof Box) return value.value;
  if (value instanceof Grouping)
    return { key: toJson(value.key), items: Array.from(value, toJson) };
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, toJson);
  const { members } = (value as Instance).runtimeType;
  return Object.fromEntries(
    members.map(member => [member.name, toJson(readMember(value, member))]),
  );
}

function outcomeOf(run: () => unknown): object {
  try {
    return { result: toJson(run()) };
  } catch (error) {
    const { name, message } = toException(error);
    return { error: name.replace('System.', ''), message };
  }
}

test.each(groups)(
  'the queries of group %# agree with .NET, traced or not',
  async ({ data, cases }) => {
    // One program for them all, whose last expression hands them over as functions.
    const source = `${data}\nnew Func<object>[] { ${cases.map(({ query }) => `() => ${query}`).join(',\n')} }`;
    const outcomes: object[][] = [];
    function dump(_type: unknown, value: unknown): void {
      const runs = value as (() => unknown)[];
      outcomes.push(cases.map(({ query }, index) => ({ query, ...outcomeOf(runs[index]) })));
    }
    await runCSharp(source, '', { dump });
    await traceCSharp(source, { dump });

    const expected = cases.map(each =>
      'error' in each ? { message: expect.any(String), ...each } : each,
    );
    expect(outcomes).toEqual([expected, expected]);
  },
);
