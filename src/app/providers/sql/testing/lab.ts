import { parseExpressionAt } from 'acorn';
import { simple } from 'acorn-walk';
import initSqlJs from 'sql.js';
import { attachClosure } from '../../closure.ts';
import { DataContext } from '../data-context.ts';
import type { Statement } from '../print/statement.ts';
import { Provider } from '../provider.ts';
import { Queryable } from '../queryable.ts';
import type { Outcome } from '../storage/connection.ts';
import { readSchema } from '../storage/read-schema.ts';

export const sqlite = await initSqlJs({ useOldExtensionFunctions: false });

/** Evaluates code whose outermost lambdas can be looked into, as the playground's compiler arranges. */
export function run(code: string, variables: Record<string, unknown>) {
  const lambdas: { start: number; end: number }[] = [];
  simple(parseExpressionAt(code, 0, { ecmaVersion: 'latest' }), {
    ArrowFunctionExpression: node => void lambdas.push(node),
  });
  const outermost = lambdas.filter(
    a => !lambdas.some(b => b !== a && b.start <= a.start && a.end <= b.end),
  );
  const marked = outermost.reduceRight(
    (text, { start, end }) =>
      `${text.slice(0, start)}mark(${text.slice(start, end)})${text.slice(end)}`,
    code,
  );
  const visible = { Math, Date, String, Number, Boolean, NaN, undefined, ...variables } as Record<
    string,
    unknown
  >;
  const captured = Object.keys(visible).map(name => ({
    name,
    isGlobal: false,
    isAssigned: false,
    read: () => visible[name],
  }));
  const mark = (fn: object) => {
    attachClosure(fn, () => ({ index: 0, text: String(fn), variables: captured }));
    return fn;
  };
  return new Function('mark', ...Object.keys(variables), `return ${marked}`)(
    mark,
    ...Object.values(variables),
  );
}

/** A provider over a database that `setup` creates, with a log of its statements. */
export function createLab(setup = 'SELECT 1') {
  const statements: (Statement & Partial<Outcome>)[] = [];
  const provider = new Provider({
    unbilled: work => work(),
    started(statement) {
      const entry = { ...statement };
      statements.push(entry);
      return outcome => Object.assign(entry, outcome);
    },
  });
  const database = new sqlite.Database().run(setup);
  const db = new DataContext(provider, {
    name: 'db',
    tables: readSchema(database).tables,
    open: () => database,
  });
  const table = (rows: unknown[]) => new Queryable(provider, provider.sequenceOfArray(rows));
  return {
    statements,
    provider,
    table,
    run: (code: string, variables: Record<string, unknown> = {}) => run(code, { db, ...variables }),
  };
}
