export const maxSnippetBytes = 1024 * 1024;

export const sizeLimitText = 'the limit of 1 MB for a snippet';

export function isOversized(code: string): boolean {
  // A UTF-16 unit takes at most three bytes, so most snippets need no encoding.
  if (code.length * 3 <= maxSnippetBytes) return false;
  return new TextEncoder().encode(code).length > maxSnippetBytes;
}
