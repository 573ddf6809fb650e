import type { Span } from '../query/index.ts';
import { overlap } from '../service/nodes.ts';
import { findFixes, findHabits, findProblems } from '../service/problems.ts';
import type { Project } from '../service/project.ts';
import type { Edit, Fix } from '../../service.ts';
import { findHints } from './hints.ts';
import { applyEdits, fix } from './places.ts';
import type { Advice } from './rule.ts';

/** Each round mends one more link of every chain, and costs a type check. */
const maxRounds = 30;

/** All that is on offer in a span: for C# habits, for hints, and from TypeScript. */
export function offerFixes(project: Project, source: string, span: Span): Fix[] {
  const snippet = project.open(source);
  const isHere = (advice: Advice): boolean => overlap(advice, span);
  const ofHabits = findHabits(snippet)
    .filter(isHere)
    .flatMap(habit => habit.fixes);
  const hints = findHints(snippet).filter(isHere);
  const ofTypeScript = findFixes(snippet, span);
  const problems = findProblems(snippet);

  // A rule sees one place, and cannot know what the rest of the snippet needs of a type.
  const ofHints = hints.flatMap(hint => {
    const others = problems.filter(problem => !hint.explainsError || !overlap(problem, hint));
    return hint.fixes.filter(
      ({ edits }) => findProblems(project.open(applyEdits(source, edits))).length <= others.length,
    );
  });
  const ofAllHabits = ofHabits.length > 0 ? mendAllHabits(project, source) : [];
  return [...ofHabits, ...ofAllHabits, ...ofHints, ...ofTypeScript];
}

/** In `xs.Where(…).Select(…)`, the second name can be judged only once the first is mended. */
function mendAllHabits(project: Project, source: string): Fix[] {
  let text = source;
  let mended = 0;
  for (let round = 0; round < maxRounds; round++) {
    const edits = findHabits(project.open(text)).flatMap(habit => habit.fixes.at(0)?.edits ?? []);
    if (edits.length === 0) break;
    text = applyEdits(text, edits);
    mended += edits.length;
  }
  return mended > 1 ? [fix(`Change all ${mended} C# names`, difference(source, text))] : [];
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
