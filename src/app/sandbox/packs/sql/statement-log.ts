import type { Statement } from '../../../providers/sql/print/statement.ts';
import type {
  Connection,
  StatementObserver,
  Outcome,
} from '../../../providers/sql/storage/connection.ts';
import type { SqlValue } from '../../../providers/sql/values.ts';
import type { RunContext } from '../../worker/language-runtime.ts';
import { maxStatements } from './report.ts';

const maxSqlLength = 20_000;
const maxValueLength = 200;
const maxParameters = 100;
/** Past the limit, the count is sent this often, since Stop would prevent a final report. */
const updateMs = 250;

const clip = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

function asSql(value: SqlValue): string {
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  if (typeof value !== 'string') return value === null ? 'NULL' : String(value);
  const visible = clip(value, maxValueLength).replace(/[^\S ]|\p{Cc}/gu, character => {
    const escaped = JSON.stringify(character).slice(1, -1);
    return escaped.length > 1
      ? escaped
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return `'${visible.replaceAll("'", "''")}'`;
}

/** Reports each statement to the SQL tab as it starts and as it ends. */
export class StatementLog implements StatementObserver {
  readonly untimed: StatementObserver['untimed'];
  readonly #context: RunContext;
  readonly #textIds = new Map<string, number>();
  readonly #unlisted = { count: 0, ms: 0, repeats: {} as Record<number, number> };
  #listed = 0;
  #updatedAt = -Infinity;

  constructor(context: RunContext) {
    this.#context = context;
    this.untimed = context.untimed;
  }

  started(statement: Statement, connection: Connection): (outcome: Outcome) => void {
    const key = `${connection.name}\n${statement.sql}`;
    if (this.#listed >= maxStatements) return ({ ms }) => this.#count(this.#textIds.get(key), ms);

    const { report, locate } = this.#context;
    const id = this.#listed++;
    this.untimed(() => {
      let textId = this.#textIds.get(key);
      if (textId === undefined) {
        this.#textIds.set(key, (textId = this.#textIds.size));
        const [sql, plan] = [clip(statement.sql, maxSqlLength), connection.plan(statement)];
        report({ kind: 'sql', event: 'text', textId, database: connection.name, sql, plan });
      }
      const parameters = Object.entries(statement.parameters)
        .slice(0, maxParameters)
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
    if (performance.now() - this.#updatedAt >= updateMs) this.flush();
  }
}
