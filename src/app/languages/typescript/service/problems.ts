import ts from 'typescript';
import { findForeignSyntax, lineStartAt } from '../compiler/foreign-syntax.ts';
import { toCopiedSpan, toSourceSpan, type Span } from '../query/index.ts';
import { habitAt, type Habit } from '../hints/habits.ts';
import { formatSettings } from './formatting.ts';
import { snippetPath } from './layout.ts';
import { nodeAround, overlap, toSpan } from './nodes.ts';
import type { Snippet } from './project.ts';
import type { Fix, Problem } from '../../service.ts';

/** "Is possibly null", "is of type unknown" and their like, reported on the value. */
const unusableValueCodes = new Set([2531, 2532, 2533, 2571, 18046, 18047, 18048, 18049, 18050]);
const implicitAnyCodes = new Set([7006, 7031]);
const noSuchPropertyCode = 2339;
/** A name or member is unknown, or is only that of a type. */
const unknownNameCodes = new Set([noSuchPropertyCode, 2304, 2551, 2552, 2693]);

interface Finding extends Span {
  diagnostic: ts.Diagnostic;
  generated: Span;
  /** The C# habit behind it, which explains it better. */
  habit?: Habit;
}

export function findProblems(snippet: Snippet): Problem[] {
  const ofQueries = snippet.translation.errors.map((error): Problem => ({
    ...error,
    severity: 'error',
  }));
  const ofTypeScript = findDiagnostics(snippet).map(
    ({ start, end, diagnostic, habit }): Problem => ({
      start,
      end,
      severity: diagnostic.category === ts.DiagnosticCategory.Error ? 'error' : 'warning',
      message: habit?.message ?? ts.flattenDiagnosticMessageText(diagnostic.messageText, '\n'),
      hasFixes: habit && habit.fixes.length > 0,
    }),
  );
  return [...ofQueries, ...explainSyntax(snippet, ofTypeScript)].sort((a, b) => a.start - b.start);
}

/** A line of C# gets one piece of advice, in place of all that TypeScript makes of it. */
function explainSyntax({ source, translation }: Snippet, problems: Problem[]): Problem[] {
  if (problems.length === 0 || translation.errors.length > 0) return problems;
  const advice = findForeignSyntax(translation.code).map((found): Problem => ({
    ...toSourceSpan(translation, found),
    message: found.message,
    severity: 'error',
  }));
  const lines = new Set(advice.map(({ start }) => lineStartAt(source, start)));
  return [...advice, ...problems.filter(({ start }) => !lines.has(lineStartAt(source, start)))];
}

export function findHabits(snippet: Snippet): Habit[] {
  return findDiagnostics(snippet).flatMap(({ habit }) => habit ?? []);
}

/** TypeScript's fixes for the problems in a span, if they change only what the user wrote. */
export function findFixes(snippet: Snippet, span: Span): Fix[] {
  const { service, translation } = snippet;
  return findDiagnostics(snippet)
    .filter(
      finding =>
        !finding.habit &&
        overlap(finding, span) &&
        ts.getSupportedCodeFixes().includes(`${finding.diagnostic.code}`),
    )
    .flatMap(({ generated: { start, end }, diagnostic }) =>
      service.getCodeFixesAtPosition(
        snippetPath,
        start,
        end,
        [diagnostic.code],
        formatSettings,
        {},
      ),
    )
    .flatMap(({ description, changes }) => {
      if (changes.length !== 1 || changes[0].fileName !== snippetPath) return [];
      const edits = changes[0].textChanges.flatMap(change => {
        const copied = toCopiedSpan(translation, toSpan(change.span));
        return copied ? [{ ...copied, text: change.newText }] : [];
      });
      return edits.length === changes[0].textChanges.length ? [{ title: description, edits }] : [];
    });
}

function findDiagnostics(snippet: Snippet): Finding[] {
  const { service, translation, file } = snippet;
  const { errors, queries } = translation;
  // A query past a limit is not translated, so TypeScript could only say that it is not TypeScript.
  if (errors.length > 0 && queries.length === 0) return [];
  const brokenQueries = queries.filter(query => errors.some(error => overlap(error, query)));

  const locate = (diagnostic: ts.Diagnostic): Finding => {
    const generated = toSpan({ start: diagnostic.start ?? 0, length: diagnostic.length ?? 0 });
    return { ...toSourceSpan(translation, generated), generated, diagnostic };
  };
  const isInBrokenQuery = (finding: Finding): boolean =>
    brokenQueries.some(query => overlap(query, finding));
  // The translator reports this place already, or its guess at the broken query caused the error.
  const isEcho = (finding: Finding): boolean =>
    isInBrokenQuery(finding) &&
    (!toCopiedSpan(translation, finding.generated) ||
      errors.some(error => overlap(error, finding)));
  // A range variable lacks a type only after another error, and cannot be given one.
  const isUntypedVariable = ({ diagnostic, generated }: Finding): boolean =>
    implicitAnyCodes.has(diagnostic.code) && !toCopiedSpan(translation, generated);

  const syntactic = service.getSyntacticDiagnostics(snippetPath).map(locate);
  const semantic = service.getSemanticDiagnostics(snippetPath).map(locate);
  return [
    ...syntactic.filter(finding => !isInBrokenQuery(finding)),
    ...explainHabits(
      snippet,
      semantic.filter(
        finding => !isEcho(finding) && !isUntypedVariable(finding) && !isAboutDump(file, finding),
      ),
    ),
  ];
}

/** Notes the habit behind each unknown name, and drops the errors that only follow from one. */
function explainHabits(snippet: Snippet, findings: Finding[]): Finding[] {
  const explained = findings.map((finding): Finding => {
    if (!unknownNameCodes.has(finding.diagnostic.code)) return finding;
    const habit = habitAt(snippet, nodeAround(snippet.file, finding.generated));
    return habit ? { ...finding, start: habit.start, end: habit.end, habit } : finding;
  });
  const chains = explained.flatMap(({ habit }) => habit?.chain ?? []);
  return explained.filter(
    ({ diagnostic, generated }) =>
      !implicitAnyCodes.has(diagnostic.code) || !chains.some(chain => overlap(chain, generated)),
  );
}

/** The compiler makes `x.dump()` work on every value, which no declaration can say. */
function isAboutDump(file: ts.SourceFile, { diagnostic: { code }, generated }: Finding): boolean {
  const isOnValue = unusableValueCodes.has(code);
  if (!isOnValue && code !== noSuchPropertyCode) return false;
  const node = nodeAround(file, generated);
  // Of `x.Dump()` there is only the name to complain about.
  const dump = isOnValue ? /^[dD]ump$/ : /^dump$/;
  const access = node.parent as ts.Node | undefined;
  if (!access || !ts.isPropertyAccessExpression(access) || !dump.test(access.name.text))
    return false;
  const isCalled = ts.isCallExpression(access.parent) && access.parent.expression === access;
  return isCalled && node === (isOnValue ? access.expression : access.name);
}
