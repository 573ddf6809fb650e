import type { LanguageService } from '../../service.ts';
import type { LibraryFor } from '../library/create.ts';
import { complete, describeCompletion } from './completion/complete.ts';
import { offerFixes } from './fixes/fixes.ts';
import { format } from './format/format.ts';
import { hover } from './hover.ts';
import { findProblems } from './problems.ts';
import { findDefinitions, findReferences } from './references.ts';
import { rename } from './rename.ts';
import { signatureHelp } from './signature-help.ts';
import { snippetOpener } from './snippet.ts';

export function createService(libraryFor: LibraryFor): LanguageService {
  let open = snippetOpener(libraryFor());
  return {
    problems: source => findProblems(open(source)),
    hints: source => open(source).hints,
    fixes: (source, span) => offerFixes(open, open(source), span),
    complete: (source, offset) => complete(open, source, offset),
    describeCompletion: (source, offset, name) => describeCompletion(open, source, offset, name),
    hover: (source, offset) => hover(open(source), offset),
    signatureHelp: (source, offset) => signatureHelp(open(source), offset),
    definitions: (source, offset) => findDefinitions(open(source), offset),
    references: (source, offset) => findReferences(open(source), offset),
    rename: (source, offset, name) => rename(open, open(source), offset, name),
    format,
    setFiles(files) {
      open = snippetOpener(libraryFor(files));
    },
  };
}
