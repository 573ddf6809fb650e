import type { FileDescription } from '../../../data/files/data-file.ts';
import { createLibrary } from '../binding/create-library.ts';
import type { Library } from '../binding/tree.ts';
import { declareDatabase, declareDataSets } from '../data/declare-data-sets.ts';
import { declareFiles } from '../data/declare-files.ts';
import { dotNetNames } from './dotnet-names.ts';

/** `declarations` are the .cs files of this folder, which a worker and Node each read in their own way. */
export function createDotNetLibrary(
  declarations: readonly string[],
  files: readonly FileDescription[] = [],
): Library {
  return createLibrary(
    [...declarations, declareDataSets(), declareDatabase(), declareFiles(files)],
    dotNetNames,
  );
}

export type LibraryFor = (files?: readonly FileDescription[]) => Library;

/** The user's data files are a part of the library, so it is made again when they change. */
export function libraryMaker(declarations: readonly string[]): LibraryFor {
  let latest = { key: '[]', library: createDotNetLibrary(declarations) };
  return files => {
    const key = files ? JSON.stringify(files) : latest.key;
    if (key !== latest.key) latest = { key, library: createDotNetLibrary(declarations, files) };
    return latest.library;
  };
}
