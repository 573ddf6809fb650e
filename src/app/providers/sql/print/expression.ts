import { nullValue } from '../query/build.ts';
import type { Operator, Ordering, Query, Sql, SqlOf } from '../query/tree.ts';
import type { Scope } from './scope.ts';
import { argumentList, block, lineBreak, fits, indent } from './text.ts';

const level = {
  or: 1,
  and: 2,
  not: 3,
  comparison: 4,
  sum: 5,
  product: 6,
  concat: 7,
  sign: 8,
  atom: 9,
};

const precedence: Partial<Record<Operator, number>> = {
  OR: level.or,
  AND: level.and,
  '+': level.sum,
  '-': level.sum,
  '*': level.product,
  '/': level.product,
  '%': level.product,
  '||': level.concat,
  '->>': level.concat,
};

function precedenceOf(sql: Sql): number {
  if (sql.kind === 'binary') return precedence[sql.operator] ?? level.comparison;
  if (sql.kind === 'prefix') return sql.operator === 'NOT' ? level.not : level.sign;
  return level.atom;
}

/** Prints the expressions of one SELECT. */
export class ExpressionPrinter {
  readonly #scope: Scope;
  readonly #printQuery: (query: Query) => string;

  constructor(scope: Scope, printQuery: (query: Query) => string) {
    this.#scope = scope;
    this.#printQuery = printQuery;
  }

  readonly print = (sql: Sql): string => {
    switch (sql.kind) {
      case 'column':
        return this.#scope.column(sql);
      case 'parameter':
        return this.#scope.names.parameter(sql.value, sql.name, sql.origin);
      case 'literal':
        return sql.text;
      case 'binary':
        return this.#binary(sql);
      case 'prefix':
        return `${sql.operator === 'NOT' ? 'NOT ' : '-'}${this.#operand(sql.operands[0], level.atom)}`;
      case 'call':
        return sql.name + argumentList(sql.operands.map(this.print));
      case 'cast':
        return `CAST(${this.print(sql.operands[0])} AS ${sql.to})`;
      case 'case':
        return this.#case(sql);
      case 'aggregate':
        return this.#aggregate(sql);
      case 'rowNumber': {
        const keys = sql.partitionBy.map(this.print).join(', ');
        const window = `${keys && `PARTITION BY ${keys}`}${this.#orderBy(sql.orderBy)}`;
        return `row_number() OVER (${window.trimStart()})`;
      }
      case 'subquery':
        return block(this.#printQuery(sql.query));
      case 'exists':
        return `EXISTS ${block(this.#printQuery(sql.query))}`;
    }
  };

  readonly ordering = ({ key, isDescending }: Ordering): string =>
    this.print(key) + (isDescending ? ' DESC' : '');

  /** Tests that must all hold, each ready to stand beside an AND. */
  conjuncts(tests: Sql[]): string[] {
    const split = (test: Sql): Sql[] =>
      test.kind === 'binary' && test.operator === 'AND' ? test.operands.flatMap(split) : [test];
    const all = tests.flatMap(split);
    return all.map(test => this.#operand(test, all.length > 1 ? level.and : level.or));
  }

  #operand(sql: Sql, least: number): string {
    return precedenceOf(sql) < least ? `(${this.print(sql)})` : this.print(sql);
  }

  #binary(sql: SqlOf<'binary'>): string {
    const own = precedenceOf(sql);
    const [left, right] = sql.operands.map((operand, side) => {
      const isChain = operand.kind === 'binary' && operand.operator === sql.operator;
      // Brackets that SQL could do without help a reader with an AND inside an OR.
      if (own <= level.and) return this.#operand(operand, isChain ? own : level.not);
      return this.#operand(operand, side === 0 && own !== level.comparison ? own : own + 1);
    });
    return `${left} ${sql.operator} ${right}`;
  }

  #case(sql: Sql): string {
    const arms: string[] = [];
    let rest = sql;
    for (; rest.kind === 'case'; rest = rest.operands[2]) {
      arms.push(`WHEN ${this.print(rest.operands[0])} THEN ${this.print(rest.operands[1])}`);
    }
    const last = this.print(rest);
    if (last !== this.print(nullValue)) arms.push(`ELSE ${last}`);
    const line = `CASE ${arms.join(' ')} END`;
    return fits(line) ? line : `CASE${indent(lineBreak + arms.join(lineBreak))}${lineBreak}END`;
  }

  #aggregate(sql: SqlOf<'aggregate'>): string {
    const scope = this.#scope;
    const { group } = scope;
    if (sql.over && sql.over.group !== group) {
      return (
        scope.aggregateFromDerivedTable(sql) ?? this.#operand(sql.over.asSubquery(), level.atom)
      );
    }
    // SQL allows no aggregate inside another.
    scope.group = undefined;
    const operands = sql.operands.map(this.print).join(', ') || '*';
    const list = `${sql.isDistinct ? 'DISTINCT ' : ''}${operands}${this.#orderBy(sql.orderBy)}`;
    const filter = sql.filter ? ` FILTER (WHERE ${this.print(sql.filter)})` : '';
    scope.group = group;
    return `${sql.name}(${list})${filter}`;
  }

  #orderBy(orderBy: Ordering[] = []): string {
    return orderBy.length > 0 ? ` ORDER BY ${orderBy.map(this.ordering).join(', ')}` : '';
  }
}
