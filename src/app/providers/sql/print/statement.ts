// Prints a query tree as one statement, with its parameters.
import { isPaged, keysOf } from '../query/inspect.ts';
import type {
  ResultColumn,
  Join,
  Query,
  Select,
  Source,
  Sql,
  TableReference,
} from '../query/tree.ts';
import type { SqlValue } from '../values.ts';
import { ExpressionPrinter } from './expression.ts';
import { Names, Scope } from './scope.ts';
import { block, lineBreak, conditionClause, fits, indent, listClause, quote } from './text.ts';

export interface Statement {
  sql: string;
  /** By name, with the `@`. */
  parameters: Record<string, SqlValue>;
}

export function printStatement(query: Query): Statement & { tables: TableReference[] } {
  const names = new Names();
  const sql = printQuery(query, names).replaceAll(lineBreak, '\n');
  return { sql, parameters: names.parameters, tables: [...names.tables] };
}

function printQuery(query: Query, names: Names, parent?: Scope): string {
  const { select, columns } = query;
  if (isBareCompound(query)) {
    const keys = select.orderBy.map(
      ({ key, isDescending }) => quote(nameOf(key) ?? '') + (isDescending ? ' DESC' : ''),
    );
    const compound = printCompound(select.from as Compound, names, parent);
    return lines(compound, keys.length > 0 && listClause('ORDER BY', keys), paging(select, names));
  }

  const scope = new Scope(select, names, parent);
  const printer = new ExpressionPrinter(scope, inner => printQuery(inner, names, scope));
  const conditions = (keyword: string, tests: Sql[]): string | false =>
    tests.length > 0 && conditionClause(keyword, printer.conjuncts(tests));

  const list = columns.map(column => printColumn(column, printer));
  const ons = select.joins.map(({ on }) => conditions('ON', on));
  const tail = lines(
    conditions('WHERE', select.where),
    select.group && listClause('GROUP BY', select.group.keys.map(printer.print)),
    conditions('HAVING', select.having),
    select.orderBy.length > 0 && listClause('ORDER BY', select.orderBy.map(printer.ordering)),
    paging(select, names),
  );
  // From last to first, because a later join may add columns to an earlier derived table.
  const joins = select.joins.reduceRight<string[]>(
    (later, join, at) => [
      printJoin(join, printSource(join.source, scope, printer), ons[at]),
      ...later,
    ],
    [],
  );
  const hasFrom = select.from.kind !== 'unit' || joins.length > 0;
  return lines(
    listClause(select.distinct ? 'SELECT DISTINCT' : 'SELECT', list.length > 0 ? list : ['1']),
    hasFrom && `FROM ${printSource(select.from, scope, printer)}`,
    ...joins,
    tail,
  );
}

const lines = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(lineBreak);

const nameOf = (sql: Sql): string | undefined => (sql.kind === 'column' ? sql.name : undefined);

function printColumn({ name, sql }: ResultColumn, printer: ExpressionPrinter): string {
  const text = printer.print(sql);
  const isNamed = name === '' || (sql.kind === 'column' && text.endsWith(`.${quote(name)}`));
  return isNamed ? text : `${text} AS ${quote(name)}`;
}

function printJoin({ kind }: Join, source: string, on: string | false): string {
  if (!on) return kind === 'INNER' ? `CROSS JOIN ${source}` : `${kind} JOIN ${source} ON TRUE`;
  const head = `${kind} JOIN ${source}`;
  const isShort = fits(`${head.split(lineBreak).at(-1)} ${on}`);
  return isShort ? `${head} ${on}` : head + indent(lineBreak + on);
}

function printSource(source: Source, scope: Scope, printer: ExpressionPrinter): string {
  const { names, parent } = scope;
  const as = ` AS ${scope.alias(source)}`;
  switch (source.kind) {
    case 'table':
      names.tables.add(source.table);
      return quote(source.table.schema.name) + as;
    case 'derived': {
      const query = { select: source.select, columns: scope.columnsOf(source) };
      return block(printQuery(query, names, parent)) + as;
    }
    case 'compound':
      return block(printCompound(source, names, parent)) + as;
    case 'each':
      return `json_each(${printer.print(source.array)})${as}`;
    case 'unit':
      return `(SELECT 1)${as}`;
  }
}

type Compound = Extract<Source, { kind: 'compound' }>;

/** Whether a query adds nothing to a UNION or the like that could not follow it directly. */
function isBareCompound({ select, columns }: Query): boolean {
  const { from, joins, where, group, distinct } = select;
  if (from.kind !== 'compound' || joins.length + where.length > 0 || group || distinct)
    return false;
  const own = from.parts[0].columns;
  const isOwn = (sql: Sql): boolean => sql.kind === 'column' && sql.source === from;
  return (
    keysOf(select.orderBy).every(isOwn) &&
    columns.length === own.length &&
    columns.every(
      ({ name, sql }, at) =>
        isOwn(sql) && nameOf(sql) === own[at].name && (name === '' || name === own[at].name),
    )
  );
}

function printCompound({ operator, parts }: Compound, names: Names, parent?: Scope): string {
  const [first, second] = parts.map(part => printQuery(part, names, parent));
  // These operators apply from left to right, and SQLite takes no brackets around their operands.
  return lines(
    first,
    operator,
    isBareCompound(parts[1]) ? `SELECT * FROM ${block(second)}` : second,
  );
}

function paging(select: Select, names: Names): string | false {
  if (!isPaged(select)) return false;
  const { limit, offset, isLimitFixed } = select;
  const count =
    limit === undefined || isLimitFixed ? (limit ?? -1) : names.parameter(limit, 'take');
  return `LIMIT ${count}${offset > 0 ? ` OFFSET ${names.parameter(offset, 'skip')}` : ''}`;
}
