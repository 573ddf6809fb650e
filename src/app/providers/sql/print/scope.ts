import { Untranslatable } from '../errors.ts';
import { allSources, isSame, ownSources, referencesOf } from '../query/inspect.ts';
import type {
  ResultColumn,
  Group,
  Select,
  Source,
  Sql,
  SqlOf,
  TableReference,
} from '../query/tree.ts';
import type { SqlValue } from '../values.ts';
import { freeName, quote } from './text.ts';

/** What the parts of one statement share. */
export class Names {
  readonly parameters: Record<string, SqlValue> = {};
  readonly tables = new Set<TableReference>();
  readonly #aliases: string[] = [];
  readonly #byOrigin = new Map<object, string>();
  #unnamed = 0;

  /** Short, as in `"orderLines" AS "ol"`. */
  alias(source: Source): string {
    const words = source.kind === 'table' ? source.table.schema.name : 't';
    const initials = words.match(/(?<![A-Za-z])[A-Za-z]|(?<=[a-z])[A-Z]/g) ?? ['t'];
    const alias = freeName(initials.slice(0, 3).join('').toLowerCase(), this.#aliases);
    this.#aliases.push(alias);
    return alias;
  }

  parameter(value: SqlValue, wanted?: string, origin: object = {}): string {
    const known = this.#byOrigin.get(origin);
    if (known && this.parameters[known] === value) return known;
    let name = `@${wanted && /^\w+$/.test(wanted) ? wanted : `p${this.#unnamed++}`}`;
    if (name in this.parameters && this.parameters[name] !== value) {
      name = freeName(name, Object.keys(this.parameters));
    }
    this.parameters[name] = value;
    this.#byOrigin.set(origin, name);
    return name;
  }
}

type Derived = Extract<Source, { kind: 'derived' }>;

/**
 * The sources that one SELECT can refer to. A derived table is printed after the clauses around
 * it, so that it can select exactly the columns that they use.
 */
export class Scope {
  readonly names: Names;
  readonly parent: Scope | undefined;
  /** The group that an aggregate printed here would run over. */
  group: Group | undefined;
  readonly #aliases = new Map<Source, string>();
  readonly #selected = new Map<Derived, ResultColumn[]>();

  constructor(select: Select, names: Names, parent?: Scope) {
    this.names = names;
    this.parent = parent;
    this.group = select.group;
    for (const source of ownSources(select)) {
      this.#aliases.set(source, names.alias(source));
      if (source.kind !== 'derived') continue;
      for (const column of source.select.distinct ?? []) this.#select(source, column);
    }
  }

  alias(source: Source): string {
    return quote(this.#aliases.get(source) ?? '');
  }

  columnsOf(source: Derived): ResultColumn[] {
    return this.#selected.get(source) ?? [];
  }

  column(sql: SqlOf<'column'>): string {
    const { source, name, definition } = sql;
    if (this.#aliases.has(source)) {
      if (source.kind === 'derived' && definition)
        return this.#select(source, { name, sql: definition });
      return `${this.alias(source)}.${quote(name)}`;
    }
    const derived = this.#derivedTableWith([source]);
    if (derived) return this.#select(derived, { name, sql });
    if (this.parent) return this.parent.column(sql);
    throw new Untranslatable('it needs a lateral join here, which SQLite lacks');
  }

  /** An aggregate whose GROUP BY lies in a derived table, as a column of that table. */
  aggregateFromDerivedTable(sql: SqlOf<'aggregate'>): string | undefined {
    const derived = this.#derivedTableWith(referencesOf(sql).map(({ source }) => source));
    const isGroupedThere =
      derived &&
      [derived, ...allSources(derived.select)].some(
        source => source.kind === 'derived' && source.select.group === sql.over?.group,
      );
    if (isGroupedThere) return this.#select(derived, { name: sql.name, sql });
    return this.parent?.aggregateFromDerivedTable(sql);
  }

  #derivedTableWith(sources: Source[]): Derived | undefined {
    return [...this.#aliases.keys()].find((derived): derived is Derived => {
      const hidden = derived.kind === 'derived' ? allSources(derived.select) : [];
      return sources.every(source => hidden.includes(source));
    });
  }

  #select(source: Derived, { name, sql }: { name: string; sql: Sql }): string {
    const columns = this.columnsOf(source);
    let column = columns.find(other => isSame(other.sql, sql));
    if (!column) {
      const taken = columns.map(other => other.name);
      column = { name: freeName(name, taken), sql };
      this.#selected.set(source, [...columns, column]);
    }
    return `${this.alias(source)}.${quote(column.name)}`;
  }
}
