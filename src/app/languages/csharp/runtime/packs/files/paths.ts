// Paths as .NET has them on Linux.
import { badArgument, checkNotNull } from '../../core/failures.ts';

export const currentFolder = '/data';
export const tempFolder = '/tmp';

export function checkPath(path: string | null, parameter = 'path'): string {
  if (path === '') throw badArgument('The value cannot be an empty string.', parameter);
  return checkNotNull(path, parameter);
}

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function folderOf(path: string): string | null {
  if (path === '' || path === '/') return null;
  const folder = path.slice(0, path.lastIndexOf('/') + 1).replace(/\/+/g, '/');
  return folder === '/' ? folder : folder.slice(0, -1);
}

export const join = (first: string, second: string): string =>
  !first || !second || first.endsWith('/') || second.startsWith('/')
    ? first + second
    : `${first}/${second}`;

/** It has no slash at its end, unless it is the root. */
export function fullPathOf(path: string): string {
  const parts: string[] = [];
  for (const part of (path.startsWith('/') ? path : join(currentFolder, path)).split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return `/${parts.join('/')}`;
}
