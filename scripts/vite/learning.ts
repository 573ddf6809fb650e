import type { Plugin } from 'vite';
import { examplesFile, readCSharpReference } from './read-csharp-reference.ts';
import { exercisesFolder, readExercises } from './read-exercises.ts';
import { engineFolder, readReference } from './read-reference.ts';
import { samples } from './samples.ts';
import { virtualJson } from './virtual-json.ts';

/** Serves the samples, the exercises and the operator reference. */
export function learning(): Plugin[] {
  return [
    samples(),
    virtualJson('exercises', exercisesFolder, { 'virtual:exercises': readExercises }),
    virtualJson('reference', engineFolder, { 'virtual:reference': readReference }),
    virtualJson('csharp-reference', examplesFile, {
      'virtual:reference/csharp': readCSharpReference,
    }),
  ];
}
