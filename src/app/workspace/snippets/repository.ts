import { Connection } from '../../state/connection.ts';
import { openSnippetDatabase, writeEdit } from './database.ts';
import * as log from './write-ahead-log.ts';
import { type Edit, randomId, type Revision, type Snippet } from './snippet.ts';

export type Draft = Omit<Snippet, keyof Revision>;

export interface RepositoryListener {
  /** Another tab saved this snippet, or deleted it if `snippet` is missing. */
  onChangedElsewhere(id: string, snippet: Snippet | undefined): void;
  /** This tab's edit met another tab's, and was kept as `copy`. */
  onConflict(id: string, copy: Snippet): void;
  /** The outcome of each write: its error, or undefined. */
  onWritten(error: unknown): void;
}

/** One tab's access to the saved snippets. It never overwrites what it has not seen. */
export class SnippetRepository {
  readonly #writer = randomId();
  readonly #listener: RepositoryListener;
  readonly #channel = new BroadcastChannel('linq-lab:snippets');
  readonly #bases = new Map<string, Revision>();
  /** The latest edit of each snippet that the database has yet to confirm. */
  readonly #unsaved = new Map<string, Edit>();
  readonly #database = new Connection(() => openSnippetDatabase(() => void this.#findRemoved()));
  /** The snippets that this tab has seen in the database. */
  readonly #storedIds = new Set<string>();
  #lastTime = 0;

  constructor(listener: RepositoryListener) {
    this.#listener = listener;
  }

  /** Whether closing the tab now would lose an edit. */
  get atRisk(): boolean {
    return [...this.#unsaved.values()].some(edit => !log.record(edit));
  }

  /**
   * All snippets, with the edits that a reload or a crash interrupted. From then on the listener
   * hears of other tabs. Never rejects.
   */
  async load(): Promise<Snippet[]> {
    this.#channel.onmessage = ({ data }: MessageEvent<string>) => void this.#refresh(data);
    const snippets = new Map<string, Snippet>();
    try {
      for (const edit of log.waitingEdits()) {
        await this.#store(edit).then(
          () => log.forget(edit.snippet),
          (error: unknown) => this.#listener.onWritten(error),
        );
      }
      for (const snippet of await this.#database.use(database => database.getAll('snippets'))) {
        snippets.set(snippet.id, snippet);
        this.#see(snippet);
      }
    } catch (error) {
      this.#listener.onWritten(error);
    }
    // What the database would not take is still the user's latest work.
    for (const { snippet } of log.waitingEdits()) snippets.set(snippet.id, snippet);
    return [...snippets.values()];
  }

  save(draft: Draft): Snippet {
    // Strictly rising, even within a millisecond or when the clock is set back.
    this.#lastTime = Math.max(Date.now(), this.#lastTime + 1);
    const snippet = { ...draft, writer: this.#writer, updatedAt: this.#lastTime };
    const edit = { snippet, base: this.#bases.get(draft.id) };
    log.record(edit);
    this.#unsaved.set(draft.id, edit);
    void this.#write(edit);
    return snippet;
  }

  async delete(id: string): Promise<void> {
    this.#unsaved.delete(id);
    this.#storedIds.delete(id);
    log.forgetAll(id);
    try {
      await this.#database.use(database => database.delete('snippets', id));
      this.#channel.postMessage(id);
      // The space that this freed may be enough for edits that did not fit.
      for (const edit of this.#unsaved.values()) void this.#write(edit);
    } catch (error) {
      this.#listener.onWritten(error);
    }
  }

  close(): void {
    this.#channel.close();
  }

  #store(edit: Edit): Promise<Snippet> {
    return this.#database.use(database => writeEdit(database, edit));
  }

  #see({ id, writer, updatedAt }: Snippet): void {
    this.#bases.set(id, { writer, updatedAt });
    this.#storedIds.add(id);
  }

  async #write(edit: Edit): Promise<void> {
    const { id } = edit.snippet;
    try {
      const stored = await this.#store(edit);
      this.#storedIds.add(stored.id);
      log.forget(edit.snippet);
      this.#channel.postMessage(stored.id);
      if (this.#unsaved.get(id) !== edit) return;

      this.#unsaved.delete(id);
      if (stored.id !== id) {
        this.#listener.onConflict(id, stored);
        await this.#refresh(id);
      }
      if (this.#unsaved.size === 0) this.#listener.onWritten(undefined);
    } catch (error) {
      this.#listener.onWritten(error);
    }
  }

  /** Snippets that went with the site's data must not go on looking saved. */
  async #findRemoved(): Promise<void> {
    try {
      const kept = new Set(await this.#database.use(database => database.getAllKeys('snippets')));
      for (const id of this.#storedIds) if (!kept.has(id)) void this.#refresh(id);
    } catch (error) {
      this.#listener.onWritten(error);
    }
  }

  async #refresh(id: string): Promise<void> {
    let snippet;
    try {
      snippet = await this.#database.use(database => database.get('snippets', id));
    } catch (error) {
      return this.#listener.onWritten(error);
    }
    // An unsaved edit meets this change as a conflict when it is written, and both are kept.
    if (this.#unsaved.has(id) || snippet?.writer === this.#writer) return;
    if (snippet) this.#see(snippet);
    this.#listener.onChangedElsewhere(id, snippet);
  }
}
