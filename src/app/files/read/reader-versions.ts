import type { DataFile, FileKind } from '../../data/files/data-file.ts';

/**
 * Raise a kind's number when its reader gives other rows or types than the released one did.
 * Stored files keep what they have, and offer "Read again".
 */
export const readerVersions: Record<FileKind, number> = {
  csv: 2,
  json: 2,
  sqlite: 2,
  xlsx: 2,
  xml: 2,
};

export const hasNewerReader = ({ kind, readerVersion }: DataFile): boolean =>
  readerVersion < readerVersions[kind];
