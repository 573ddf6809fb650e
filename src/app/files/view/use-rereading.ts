import { useRef, useState } from 'react';
import { rereadFile } from '../actions.ts';
import type { DataFile, Settings } from '../../data/files/data-file.ts';

interface Rereading {
  /** The user's choices, also those that are still being applied. */
  choices: Settings;
  /** Set while the file is being read. */
  fraction?: number;
  problem?: string;
  choose(choices: Settings): void;
}

/** Reads a file again at each choice. A new choice cancels a reading that has not finished. */
export function useRereading(file: DataFile): Rereading {
  const [state, setState] = useState<Partial<Omit<Rereading, 'choose'>>>({});
  const current = useRef<AbortController>(undefined);

  async function choose(choices: Settings): Promise<void> {
    current.current?.abort();
    const { signal } = (current.current = new AbortController());
    const onProgress = (fraction: number): void => setState({ choices, fraction });
    onProgress(0);
    const problem = await rereadFile(file, choices, { signal, onProgress }).then(
      () => undefined,
      (error: Error) => `Nothing was changed. ${error.message}`,
    );
    if (!signal.aborted) setState({ problem });
  }

  return { ...state, choices: state.choices ?? file.choices, choose };
}
