import { checkNotNull } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { defineType } from '../../core/runtime-type.ts';
import { disk } from './disk.ts';
import { checkPath, fileNameOf, folderOf, fullPathOf, join, tempFolder } from './paths.ts';

function noting(path: string): string {
  if (path.includes('\\'))
    host().note(
      'Paths here are as on Linux and macOS. Only on Windows does \\ separate their parts.',
    );
  return path;
}

const ofPath =
  <T>(read: (path: string) => T, ofNull: T | null = null) =>
  (path: string | null) =>
    path === null ? ofNull : read(noting(path));

const withoutExtension = (path: string): string => path.replace(/\.[^./]*$/, '');

const extensionOf = (path: string): string => /\.[^./]+$/.exec(path)?.[0] ?? '';

function changeExtension(path: string | null, extension: string | null): string | null {
  if (!path) return path;
  return withoutExtension(noting(path)) + (extension?.replace(/^\.?/, '.') ?? '');
}

const combine = (paths: (string | null)[] | null): string =>
  checkNotNull(paths, 'paths')
    .map((path, index, all) =>
      noting(checkNotNull(path, all.length <= 4 ? `path${index + 1}` : 'paths')),
    )
    .reduce((whole, path) => (path.startsWith('/') ? path : join(whole, path)), '');

function getFullPath(path: string | null): string {
  const full = fullPathOf(noting(checkPath(path)));
  return path?.endsWith('/') && full !== '/' ? `${full}/` : full;
}

function getTempFileName(): string {
  const path = `${tempFolder}/tmp${disk().written.size + 1}.tmp`;
  disk().put(path);
  return path;
}

defineType({
  name: 'System.IO.Path',
  kind: 'class',
  statics: {
    DirectorySeparatorChar: () => '/'.charCodeAt(0),
    Combine: combine,
    Join: (paths: (string | null)[] | null) =>
      checkNotNull(paths, 'paths')
        .map(path => noting(path ?? ''))
        .reduce(join, ''),
    GetFileName: ofPath(fileNameOf),
    GetFileNameWithoutExtension: ofPath(path => withoutExtension(fileNameOf(path))),
    GetExtension: ofPath(extensionOf),
    HasExtension: ofPath(path => extensionOf(path) !== '', false),
    ChangeExtension: changeExtension,
    GetDirectoryName: ofPath(folderOf),
    GetFullPath: getFullPath,
    IsPathRooted: ofPath(path => path.startsWith('/'), false),
    GetTempPath: () => `${tempFolder}/`,
    GetTempFileName: getTempFileName,
  },
});
