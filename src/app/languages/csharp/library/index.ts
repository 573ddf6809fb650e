import type { Library } from '../binding/tree.ts';
import { createDotNetLibrary } from './create.ts';

const files = import.meta.glob<string>('./**/*.cs', {
  query: '?raw',
  import: 'default',
  eager: true,
});

let library: Library | undefined;

export const dotNetLibrary = (): Library => (library ??= createDotNetLibrary(Object.values(files)));
