import { arrayOf } from '../../core/arrays.ts';
import { checkNotNull, exception } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { stringType } from '../../library/text/string.ts';
import { disk } from './disk.ts';
import { checkPath, currentFolder, folderOf, fullPathOf, join } from './paths.ts';

class DirectoryInfo extends DotNetObject {
  FullName = '';

  override ToString(): string {
    return this.FullName;
  }
}

defineType({ name: 'System.IO.DirectoryInfo', kind: 'class', class: DirectoryInfo });

function createDirectory(path: string | null): DirectoryInfo {
  const FullName = fullPathOf(checkPath(path));
  for (let folder: string | null = FullName; folder; folder = folderOf(folder))
    disk().folders.add(folder);
  return Object.assign(new DirectoryInfo(), { FullName });
}

function toRegExp(pattern: string): RegExp {
  if (pattern === '*.*' || pattern === '') return /^/;
  const escaped = pattern.replace(/[\\^$.+()[\]{}|]/g, '\\$&');
  return new RegExp(`^${escaped.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 's');
}

function getFiles(given: string | null, pattern: string | null = '*'): Value {
  const path = checkPath(given);
  const wanted = toRegExp(checkNotNull(pattern, 'searchPattern'));
  const folder = fullPathOf(path);
  if (!disk().folders.has(folder)) {
    throw Object.assign(
      exception(
        'System.IO.DirectoryNotFoundException',
        `Could not find a part of the path '${folder}'.`,
      ),
      { advice: 'The files of the Data panel are in the current folder: Directory.GetFiles(".").' },
    );
  }
  const names = disk()
    .list(folder)
    .filter(name => wanted.test(name));
  if (names.length > 1) host().note('.NET lists the files of a folder in no fixed order.');
  return arrayOf(
    stringType,
    names.map(name => join(path, name)),
  );
}

defineType({
  name: 'System.IO.Directory',
  kind: 'class',
  statics: {
    Exists: (path: string | null) => !!path && disk().folders.has(fullPathOf(path)),
    CreateDirectory: createDirectory,
    GetCurrentDirectory: () => currentFolder,
    GetFiles: getFiles,
  },
});

defineType({
  name: 'System.AppContext',
  kind: 'class',
  statics: { BaseDirectory: () => `${currentFolder}/` },
});
