import type { Statement } from '../../../../engine/sql/print/statement.ts';
import type { Connection, Observer, Outcome } from '../../../../engine/sql/storage/connection.ts';
import type { SqlValue } from '../../../../engine/sql/values.ts';
import type { PackContext } from '../pack.ts';
import { MOST_STATEMENTS } from './report.ts';

const LONGEST_SQL = 20_000;
const LONGEST_VALUE = 200;
const MOST_PARAMETERS = 100;
/** Past the limit, the page hears of the count this often: Stop gives no chance for a last word. */
const UPDATE_MS = 250;

const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

function asSql(value: SqlValue): string {
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (typeof value !== 'string') return value === null ? 'NULL' : String(value);
  const visible = clip(value, LONGEST_VALUE).replace(/[^\S ]|\p{Cc}/gu, character => {
    const escaped = JSON.stringify(character).slice(1, -1);
    return escaped.length > 1
      ? escaped
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return `'${visible.replaceAll("'", "''")}'`;
}

/** Tells the SQL tab of each statement as it starts and as it ends. */
export class StatementLog implements Observer {
  readonly unbilled: Observer['unbilled'];
  readonly #context: PackContext;
  readonly #textIds = new Map<string, number>();
  readonly #unlisted = { count: 0, ms: 0, repeats: {} as Record<number, number> };
  #listed = 0;
  #updatedAt = -Infinity;

  constructor(context: PackContext) {
    this.#context = context;
    this.unbilled = context.unbilled;
  }

  started(statement: Statement, connection: Connection): (outcome: Outcome) => void {
    const key = `${connection.name}\n${statement.sql}`;
    if (this.#listed >= MOST_STATEMENTS) return ({ ms }) => this.#count(this.#textIds.get(key), ms);

    const { report, locate } = this.#context;
    const id = this.#listed++;
    this.unbilled(() => {
      let textId = this.#textIds.get(key);
      if (textId === undefined) {
        this.#textIds.set(key, (textId = this.#textIds.size));
        const [sql, plan] = [clip(statement.sql, LONGEST_SQL), connection.plan(statement)];
        report({ kind: 'sql', event: 'text', textId, database: connection.name, sql, plan });
      }
      const parameters = Object.entries(statement.parameters)
        .slice(0, MOST_PARAMETERS)
        .map(([name, value]): [string, string] => [name, asSql(value)]);
      report({
        kind: 'sql',
        event: 'start',
        id,
        textId,
        parameters,
        position: locate(new Error())[0],
      });
    });
    return outcome => report({ kind: 'sql', event: 'end', id, ...outcome });
  }

  flush(): void {
    this.#updatedAt = performance.now();
    if (this.#unlisted.count > 0)
      this.#context.report({ kind: 'sql', event: 'unlisted', ...this.#unlisted });
  }

  #count(textId: number | undefined, ms: number): void {
    const unlisted = this.#unlisted;
    unlisted.count++;
    unlisted.ms += ms;
    if (textId !== undefined) unlisted.repeats[textId] = (unlisted.repeats[textId] ?? 0) + 1;
    if (performance.now() - this.#updatedAt >= UPDATE_MS) this.flush();
  }
}
