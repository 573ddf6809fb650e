import type { Reading, Settings } from '../../data/files/data-file.ts';

/** Is told how much of the work is done, from 0 to 1. */
export type OnProgress = (fraction: number) => void;

type ReaderResult = Omit<Reading, 'readerVersion'>;

export type Reader = (
  bytes: Uint8Array<ArrayBuffer>,
  choices: Settings,
  onProgress: OnProgress,
) => ReaderResult | Promise<ReaderResult>;

/** A fault of the file, with a message for the user. */
export class FileError extends Error {
  override name = 'FileError';
}
