import { hiddenPrefix } from '../../../../src/app/languages/typescript/service/layout.ts';

export const engineModule = 'src/engine/index';
export const enumerableModule = 'src/engine/enumerable';
export const globalsModule = 'src/app/languages/typescript/typings/globals';

const dumpMethod = `
interface Object {
  /**
   * Shows this value in Results as it is right now, and returns it, so that a chain can go on.
   * Dumping a query runs it.
   *
   * @example
   * \`\`\`ts
   * movies.where(m => m.rating > 4.5).dump('The best');
   * \`\`\`
   */
  dump<T>(this: T, title?: string, options?: DumpOptions): T;
}
`;

/**
 * Makes each export a global. An alias at the top of a script is one, and unlike a declaration of
 * its own it keeps the value, the type, the type parameters and the comment.
 */
export function declareGlobals(names: readonly string[]): Record<string, string> {
  const exports = [engineModule, globalsModule].map(entry => `export * from './${entry}.ts';\n`);
  const aliases = names.map(name => `import ${name} = ${hiddenPrefix}.${name};\n`);
  return {
    '/exports.d.ts': `${exports.join('')}export as namespace ${hiddenPrefix};\n`,
    '/globals.d.ts': aliases.join('') + dumpMethod,
  };
}
