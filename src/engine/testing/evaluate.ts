import * as engine from '../index.ts';

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Runs the body of an async function, with the engine's exports and `variables` in scope. */
export function evaluate(body: string, variables: object = {}): Promise<unknown> {
  const scope = { ...engine, ...variables };
  return new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope));
}

/** A result as plain data: sequences become arrays, and groupings `{ key, items }`. */
export function plain(value: unknown): unknown {
  if (value instanceof engine.Grouping) return { key: plain(value.key), items: plain([...value]) };
  if (Array.isArray(value) || value instanceof engine.Enumerable) return [...value].map(plain);
  return value;
}
