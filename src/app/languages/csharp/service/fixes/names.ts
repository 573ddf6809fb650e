import type { Fix } from '../../../service.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { tokenFrom } from '../../syntax/token-search.ts';
import { spanOf } from '../../text/span.ts';
import { insertion, lineBreakOf } from '../edits.ts';
import type { Snippet } from '../snippet.ts';

export function correctSpelling(snippet: Snippet, { advice, start }: Diagnostic): Fix | undefined {
  if (!advice?.suggestion) return undefined;
  const word = spanOf(tokenFrom(snippet.tokens, start));
  return {
    title: `Change to '${advice.suggestion}'`,
    edits: [{ ...word, text: advice.suggestion }],
  };
}

export function addUsing(snippet: Snippet, { advice, start }: Diagnostic): Fix | undefined {
  const { source, tokens, program } = snippet;
  const file = program.syntax.files.findLast(file => file.start <= start);
  if (!advice?.namespace || !file) return undefined;
  const [directive, lineBreak] = [`using ${advice.namespace};`, lineBreakOf(source)];
  const last = file.usings.at(-1);
  const first = tokenFrom(tokens, file.start);
  // A `///` comment must stay with what it describes.
  const comment = program.syntax.trivia.find(
    trivia =>
      trivia.kind === 'docComment' && trivia.start >= file.start && trivia.end <= first.start,
  );
  const edit = last
    ? insertion(last.end, lineBreak + directive)
    : insertion((comment ?? first).start, directive + lineBreak + lineBreak);
  return { title: `Add '${directive}'`, edits: [edit] };
}
