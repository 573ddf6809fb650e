import type { Span } from '../query/index.ts';
import { offerFixes } from '../hints/fixes.ts';
import { findHints, type Hint } from '../hints/hints.ts';
import { complete, describeCompletion } from './completions.ts';
import { hover, signatureHelp } from './descriptions.ts';
import { format } from './formatting.ts';
import { findProblems } from './problems.ts';
import { Project } from './project.ts';
import { findDefinitions, findReferences, rename } from './references.ts';
import type * as Answer from '../../service.ts';

/** All that the editor asks about a snippet. Each question brings the text, so none is stale. */
export interface Language {
  problems(source: string): Answer.Problem[];
  hints(source: string): Hint[];
  fixes(source: string, span: Span): Answer.Fix[];
  complete(source: string, offset: number): Answer.Completion[];
  describeCompletion(source: string, offset: number, name: string): Answer.Description | undefined;
  hover(source: string, offset: number): (Answer.Description & Span) | undefined;
  signatureHelp(source: string, offset: number): Answer.SignatureHelp | undefined;
  definitions(source: string, offset: number): Span[];
  references(source: string, offset: number): Span[];
  rename(source: string, offset: number, name: string): Answer.Renaming;
  format(source: string, span: Span): Answer.Edit[];
  setExtraTypings(typings: Answer.Typings): void;
}

export function createLanguage(typings: Answer.Typings): Language {
  const project = new Project(typings);
  return {
    problems: source => findProblems(project.open(source)),
    hints: source => findHints(project.open(source)),
    fixes: (source, span) => offerFixes(project, source, span),
    complete: (source, offset) => complete(project, source, offset),
    describeCompletion: (source, offset, name) => describeCompletion(project, source, offset, name),
    hover: (source, offset) => hover(project.open(source), offset),
    signatureHelp: (source, offset) => signatureHelp(project.open(source), offset),
    definitions: (source, offset) => findDefinitions(project.open(source), offset),
    references: (source, offset) => findReferences(project.open(source), offset),
    rename: (source, offset, name) => rename(project.open(source), offset, name),
    format: (source, span) => format(project.open(source), span),
    setExtraTypings: extra => project.setExtraTypings(extra),
  };
}
