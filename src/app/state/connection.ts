import type { DBSchema, IDBPDatabase } from 'idb';

/** What browsers throw once they have closed a connection, as Safari does to a tab in the background. */
const closedErrors = ['InvalidStateError', 'UnknownError', 'AbortError'];

/** A connection to IndexedDB that opens on first use, and again after the browser has closed it. */
export class Connection<Schema extends DBSchema> {
  readonly #open: () => Promise<IDBPDatabase<Schema>>;
  #database: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(open: () => Promise<IDBPDatabase<Schema>>) {
    this.#open = open;
  }

  /** `work` may run twice, so it must be safe to repeat. */
  async use<T>(work: (database: IDBPDatabase<Schema>) => Promise<T>): Promise<T> {
    const first = this.#connect();
    const database = await first;
    try {
      return await work(database);
    } catch (error) {
      if (!closedErrors.includes((error as Error | null)?.name ?? '')) throw error;
      database.close();
      if (this.#database === first) this.#database = undefined;
      return work(await this.#connect());
    }
  }

  #connect(): Promise<IDBPDatabase<Schema>> {
    return (this.#database ??= this.#open().catch((error: unknown) => {
      this.#database = undefined;
      throw error;
    }));
  }
}
