// Generated queries, each with the answer that C# gave for it under Mono 6.8.
import { type CallExpression, type MemberExpression, type Node, parseExpressionAt } from 'acorn';
import { describe, expect, test } from 'vitest';
import { cases, data } from './fixtures/method-syntax.json';
import { AsyncEnumerable } from './index.ts';
import { evaluate, plain } from './testing/evaluate.ts';

/** Rewrites the outer chain of a query for `fromAsync`; the queries inside its lambdas stay sync. */
function toAsync(query: string): string {
  const text = (node: Node) => query.slice(node.start, node.end);
  const rewrite = (node: Node): string => {
    if (node.type === 'MemberExpression') {
      const { object, property } = node as MemberExpression;
      return `${rewrite(object)}.${text(property)}`;
    }
    const { callee, arguments: args } = node as CallExpression;
    if (callee.type !== 'MemberExpression') return `fromAsync(${text(args[0])})`;
    const name = text(callee.property);
    const list = args.map(arg => (arg.type.startsWith('Arrow') ? 'async ' : '') + text(arg));
    if (!(`${name}Async` in AsyncEnumerable.prototype)) {
      return `${rewrite(callee.object)}.${name}(${list})`;
    }
    const awaited = `(await ${rewrite(callee.object)}.${name}Async(${list}))`;
    return name === 'toLookup' ? `${awaited}.toAsyncEnumerable()` : awaited;
  };
  return rewrite(parseExpressionAt(query, 0, { ecmaVersion: 'latest' }));
}

const asJson = (value: unknown) =>
  JSON.parse(JSON.stringify([plain(value)], (_, part) => part ?? null))[0];

describe.each([
  ['sync', (query: string) => query],
  ['async', toAsync],
])('%s', (_, translate) => {
  test.each(cases)('%# $query', async ({ query, result, error, message }) => {
    const outcome = evaluate(`return ${translate(query)}`, structuredClone(data));
    if (error === undefined) expect(asJson(await outcome)).toEqual(result);
    else await expect(outcome).rejects.toMatchObject({ name: error, ...(message && { message }) });
  });
});
