import { openSnippetDatabase, type SnippetDatabase, writeEdit } from './database.ts';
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
  #database: Promise<SnippetDatabase> | undefined;
  #lastTime = 0;

  constructor(listener: RepositoryListener) {
    this.#listener = listener;
    this.#channel.onmessage = ({ data }: MessageEvent<string>) => void this.#refresh(data);
  }

  /** Whether closing the tab now would lose an edit. */
  get atRisk(): boolean {
    return [...this.#unsaved.values()].some(edit => !log.record(edit));
  }

  /** All snippets, with the edits that a reload or a crash interrupted. Never rejects. */
  async load(): Promise<Snippet[]> {
    const snippets = new Map<string, Snippet>();
    try {
      const database = await this.#open();
      for (const edit of log.waitingEdits()) {
        await writeEdit(database, edit).then(
          () => log.forget(edit.snippet),
          (error: unknown) => this.#listener.onWritten(error),
        );
      }
      for (const snippet of await database.getAll('snippets')) {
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
    log.forgetAll(id);
    try {
      await (await this.#open()).delete('snippets', id);
      this.#channel.postMessage(id);
      // That may have made room.
      for (const edit of this.#unsaved.values()) void this.#write(edit);
    } catch (error) {
      this.#listener.onWritten(error);
    }
  }

  close(): void {
    this.#channel.close();
  }

  #open(): Promise<SnippetDatabase> {
    return (this.#database ??= openSnippetDatabase());
  }

  #see({ id, writer, updatedAt }: Snippet): void {
    this.#bases.set(id, { writer, updatedAt });
  }

  async #write(edit: Edit): Promise<void> {
    const { id } = edit.snippet;
    try {
      const stored = await writeEdit(await this.#open(), edit);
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

  async #refresh(id: string): Promise<void> {
    let snippet;
    try {
      snippet = await (await this.#open()).get('snippets', id);
    } catch (error) {
      return this.#listener.onWritten(error);
    }
    // An edit under way finds the change by itself, and keeps both.
    if (this.#unsaved.has(id) || snippet?.writer === this.#writer) return;
    if (snippet) this.#see(snippet);
    this.#listener.onChangedElsewhere(id, snippet);
  }
}
