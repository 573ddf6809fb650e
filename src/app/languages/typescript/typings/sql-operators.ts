import type { Queryable } from '../../../providers/sql/types.ts';

export interface SqlOperators<T> {
  /**
   * Puts flat rows, or plain values, into a temporary table, so that the operators after this one
   * become SQL. The SQL tab shows the statements.
   * @example
   * ```ts
   * movies.asQueryable().where(m => m.rating > 4.5).toSql();
   * ```
   */
  asQueryable(): Queryable<T>;
}
