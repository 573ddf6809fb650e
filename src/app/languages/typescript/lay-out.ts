/** Prettier takes a while on a longer text. */
const maxLength = 100_000;

/** Lays out TypeScript that has no query syntax. Undefined if it cannot. */
export async function layOut(code: string): Promise<string | undefined> {
  if (code.length > maxLength) return undefined;
  try {
    const [prettier, ...plugins] = await Promise.all([
      import('prettier/standalone'),
      import('prettier/plugins/babel'),
      import('prettier/plugins/estree'),
    ]);
    return await prettier.format(code, {
      parser: 'babel-ts',
      plugins: plugins.map(plugin => plugin.default),
      printWidth: 68,
      singleQuote: true,
      arrowParens: 'avoid',
    });
  } catch {
    // The code has a syntax error, or Prettier could not be downloaded.
    return undefined;
  }
}
