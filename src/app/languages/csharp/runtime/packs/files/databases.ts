// What the SQL pack needs of each SQLite file, by the file's name.
import type { DatabaseClass } from '../../../data/file-types.ts';

export const databaseClasses = new Map<string, DatabaseClass>();
export const databaseBytes = new Map<string, Uint8Array>();
