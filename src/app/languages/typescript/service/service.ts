import type { LanguageService } from '../../service.ts';
import { listHints, offerFixes } from '../hints/fixes.ts';
import type { Hint } from '../hints/hints.ts';
import { complete, describeCompletion } from './completions.ts';
import { hover, signatureHelp } from './descriptions.ts';
import { format } from './formatting.ts';
import { findProblems } from './problems.ts';
import { Project, type Typings } from './project.ts';
import { findDefinitions, findReferences, rename } from './references.ts';
import { declareFiles } from '../typings/declare-files.ts';

export interface TypeScriptService extends LanguageService {
  hints(source: string): Hint[];
}

export function createService(typings: Typings): TypeScriptService {
  const project = new Project(typings);
  return {
    problems: source => findProblems(project.open(source)),
    hints: source => listHints(project, source),
    fixes: (source, span) => offerFixes(project, source, span),
    complete: (source, offset) => complete(project, source, offset),
    describeCompletion: (source, offset, name) => describeCompletion(project, source, offset, name),
    hover: (source, offset) => hover(project.open(source), offset),
    signatureHelp: (source, offset) => signatureHelp(project.open(source), offset),
    definitions: (source, offset) => findDefinitions(project.open(source), offset),
    references: (source, offset) => findReferences(project.open(source), offset),
    rename: (source, offset, name) => rename(project.open(source), offset, name),
    format: (source, span) => format(project.open(source), span),
    setFiles: files =>
      project.setExtraTypings(files.length > 0 ? { files: declareFiles(files) } : {}),
  };
}
