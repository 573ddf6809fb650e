import { createLibrary } from '../binding/create-library.ts';
import type { Library } from '../binding/tree.ts';
import { declareDataSets } from '../data/declare-data-sets.ts';
import { dotNetNames } from './dotnet-names.ts';

/** `declarations` are the .cs files of this folder, which a worker and Node each read in their own way. */
export function createDotNetLibrary(declarations: readonly string[]): Library {
  return createLibrary([...declarations, declareDataSets()], dotNetNames);
}
