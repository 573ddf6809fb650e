import { generateSnippetTypings } from '../../../../../scripts/vite/typescript/typings.ts';
import { cached } from '../../../testing/cached.ts';
import { createService, type TypeScriptService } from '../service/service.ts';

const typings = await cached('typescript-typings', generateSnippetTypings);
let language: TypeScriptService | undefined;

/** The service that the editor's worker runs, made once for each test file. */
export function snippetLanguage(): TypeScriptService {
  return (language ??= createService(typings));
}

/** What the editor would list under a snippet, each as `line:column message`. */
export function checkSnippet(source: string): string[] {
  return snippetLanguage()
    .problems(source)
    .map(({ start, message }) => {
      const lines = source.slice(0, start).split('\n');
      return `${lines.length}:${lines.at(-1)!.length + 1} ${message}`;
    });
}
