/** Reads the list of stored files, without their contents. Never rejects. */
export async function loadFiles(): Promise<void> {}

/** The names of the stored files that are SQLite databases. */
export function databaseFileNames(): string[] {
  return [];
}
