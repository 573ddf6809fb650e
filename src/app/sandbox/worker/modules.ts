import * as engine from '../../../engine/index.ts';

const modules = new Map<string, object>([['linq-lab', engine]]);

export function provideModule(specifier: string, exports: object): void {
  modules.set(specifier, exports);
}

export function serveModule(specifier: string, names: string[] = []): object {
  const exports = modules.get(specifier);
  if (!exports) {
    throw new Error(
      `Cannot import "${specifier}". The playground has no packages and no other files: a snippet can import only from "linq-lab" and "linq-lab/xml".`,
    );
  }
  for (const name of names) {
    if (Object.hasOwn(exports, name)) continue;
    throw new Error(
      name === 'default'
        ? `"${specifier}" has no default export. Name what you need: import { from } from 'linq-lab'.`
        : `"${specifier}" has no export named "${name}".`,
    );
  }
  return exports;
}
