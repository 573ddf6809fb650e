import { readdirSync, readFileSync } from 'node:fs';
import { createDotNetLibrary } from '../library/create.ts';

const folder = new URL('../library/', import.meta.url);

export const libraryFiles = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter(path => path.endsWith('.cs'))
  .sort();

export const librarySources = libraryFiles.map(path => readFileSync(new URL(path, folder), 'utf8'));

/** The library without Vite, for tests, scripts and benchmarks. */
export const library = createDotNetLibrary(librarySources);
