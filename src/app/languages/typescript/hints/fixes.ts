import type { Span } from '../query/index.ts';
import { overlap } from '../service/nodes.ts';
import { findFixes, findHabits, findProblems } from '../service/problems.ts';
import type { Project } from '../service/project.ts';
import type { Edit, Fix, Problem } from '../../service.ts';
import { findHints, type Hint } from './hints.ts';
import { applyEdits, fix } from './places.ts';
import type { Advice } from './rule.ts';

/** Each round corrects one more call of every chain, and costs a type check. */
const maxRounds = 30;
/** Checking a fix costs a type check too, so later hints have theirs checked only on request. */
const maxCheckedHints = 12;

/** Drops the fixes that add an error. A rule sees one place, and not what the rest needs of a type. */
function validFixes(project: Project, source: string, hint: Hint, problems: Problem[]): Fix[] {
  const others = problems.filter(problem => !hint.explainsError || !overlap(problem, hint));
  return hint.fixes.filter(
    ({ edits }) => findProblems(project.open(applyEdits(source, edits))).length <= others.length,
  );
}

/** The hints of a snippet, each with only such fixes as `offerFixes` gives for it. */
export function listHints(project: Project, source: string): Hint[] {
  const snippet = project.open(source);
  const hints = findHints(snippet);
  const problems = hints.length > 0 ? findProblems(snippet) : [];
  return hints.map((hint, index) => ({
    ...hint,
    fixes: index < maxCheckedHints ? validFixes(project, source, hint, problems) : [],
  }));
}

/** The fixes in a span: for C# habits, for hints, and from TypeScript. */
export function offerFixes(project: Project, source: string, span: Span): Fix[] {
  const snippet = project.open(source);
  const isHere = (advice: Advice): boolean => overlap(advice, span);
  const ofHabits = findHabits(snippet)
    .filter(isHere)
    .flatMap(habit => habit.fixes);
  const hints = findHints(snippet).filter(isHere);
  const ofTypeScript = findFixes(snippet, span);
  const problems = findProblems(snippet);

  // These two open other versions of the snippet, so they come last.
  const ofHints = hints.flatMap(hint => validFixes(project, source, hint, problems));
  const ofAllHabits = ofHabits.length > 0 ? fixAllHabits(project, source) : [];
  return [...ofHabits, ...ofAllHabits, ...ofHints, ...ofTypeScript];
}

/** In `xs.Where(…).Select(…)`, the second name can be checked only once the first is corrected. */
function fixAllHabits(project: Project, source: string): Fix[] {
  let text = source;
  let corrected = 0;
  for (let round = 0; round < maxRounds; round++) {
    const edits = findHabits(project.open(text)).flatMap(habit => habit.fixes.at(0)?.edits ?? []);
    if (edits.length === 0) break;
    text = applyEdits(text, edits);
    corrected += edits.length;
  }
  return corrected > 1 ? [fix(`Change all ${corrected} C# names`, difference(source, text))] : [];
}

/** One edit, from the first character that differs to the last. */
function difference(before: string, after: string): Edit {
  const shared = Math.min(before.length, after.length);
  let start = 0;
  while (start < shared && before[start] === after[start]) start++;
  let kept = 0;
  while (kept < shared - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}
