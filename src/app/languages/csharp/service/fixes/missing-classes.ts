import type { Edit, Fix } from '../../../service.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { isBundledRow } from '../../symbols/type-facts.ts';
import { tokenBefore, tokenFrom, tokenIndexFrom } from '../../syntax/token-search.ts';
import { applyEdits, insertion, lineBreakOf } from '../edits.ts';
import type { OpenSnippet, Snippet } from '../snippet.ts';
import { declarationOf } from './class-text.ts';
import { findUses, noUses } from './class-uses.ts';

/** Each round can see one step further along `order.Customer.Address.City`. */
const maxRounds = 6;

/** The name of the class whose absence explains an error. */
export function missingClassOf(snippet: Snippet, diagnostic: Diagnostic): string | undefined {
  if (diagnostic.severity !== 'error' || diagnostic.advice?.namespace) return undefined;
  if (diagnostic.code !== 'CS0246') return mistakenRowClassOf(snippet, diagnostic);
  const { tokens } = snippet;
  const { text, start, end } = tokenFrom(tokens, diagnostic.start);
  const isPlain = !['<', '.'].includes(tokenFrom(tokens, end).text);
  const isUsing = tokenBefore(tokens, start)?.text === 'using';
  return isPlain && !isUsing && /^\p{Lu}/u.test(text) ? text : undefined;
}

const misfits = new Set(['CS0029', 'CS0037', 'CS0117', 'CS0266', 'CS0664', 'CS1061', 'CS1729']);

/** A tutorial's own `Student` is taken for that of the bundled data, which has other members. */
function mistakenRowClassOf(snippet: Snippet, diagnostic: Diagnostic): string | undefined {
  if (!misfits.has(diagnostic.code)) return undefined;
  const { outline } = snippet;
  const creations = outline.ofKind('objectCreation');
  const access = outline.ofKind('memberAccess').find(({ name }) => name.start === diagnostic.start);
  const culprit =
    access?.receiver ??
    creations.findLast(({ start, end }) => start <= diagnostic.start && diagnostic.end <= end);
  const type = culprit && snippet.typeOf(culprit);
  if (type?.kind !== 'named' || !isBundledRow(type)) return undefined;
  return creations.some(creation => snippet.typeOf(creation) === type) ? type.name : undefined;
}

/** The `Gender` of `Gender.Female`. */
function missingEnumOf({ tokens }: Snippet, diagnostic: Diagnostic): string | undefined {
  if (diagnostic.code !== 'CS0103' || diagnostic.advice?.namespace) return undefined;
  const index = tokenIndexFrom(tokens, diagnostic.start);
  const [name, dot, , next] = tokens.slice(index, index + 4).map(({ text }) => text);
  return dot === '.' && next !== '(' && /^\p{Lu}/u.test(name) ? name : undefined;
}

/** Writes a class from its uses, with the other missing types that it needs. */
export function writeClasses(open: OpenSnippet, snippet: Snippet, diagnostic: Diagnostic): Fix[] {
  const name = missingClassOf(snippet, diagnostic);
  if (!name) return [];
  const classes = snippet.errors.flatMap(error => missingClassOf(snippet, error) ?? []);
  const enums = snippet.errors.flatMap(error => missingEnumOf(snippet, error) ?? []);
  const names = [...new Set([...classes, ...enums])];
  const { core } = snippet.program;
  const add = (declarations: Iterable<string>): Edit =>
    additionTo(snippet, diagnostic.start, [...declarations]);

  // Only with a draft of the classes does the binder know which expressions have their types.
  let drafts = new Map(names.map(name => [name, declarationOf(core, name, noUses()).join('\n')]));
  for (let round = 0, last = ''; round < maxRounds; round++) {
    const source = applyEdits(snippet.source, [add(drafts.values())]);
    if (source === last) break;
    last = source;
    const uses = [...findUses(open(source), names)];
    drafts = new Map(uses.map(([name, use]) => [name, declarationOf(core, name, use).join('\n')]));
  }

  function neededBy(roots: readonly string[]): string[] {
    const needed = new Set(roots);
    for (const name of needed)
      for (const word of drafts.get(name)?.split(/[\s<>[\](),?]+/) ?? [])
        if (drafts.has(word)) needed.add(word);
    return [...needed].map(name => drafts.get(name) ?? '');
  }
  const [own, all] = [neededBy([name]), neededBy(classes)];
  const kind = own[0].startsWith('public enum') ? 'enum' : 'class';
  return [
    { title: `Write ${kind} ${name} from its uses`, edits: [add(own)] },
    ...(all.length > own.length ? [{ title: 'Write all missing classes', edits: [add(all)] }] : []),
  ];
}

/** At the end of the file that has the position, since types must follow statements. */
function additionTo({ source, program }: Snippet, position: number, declarations: string[]): Edit {
  const fileEnd = program.syntax.files.find(({ start }) => start > position)?.start;
  const end = source.slice(0, fileEnd).trimEnd().length;
  const text = `\n\n${declarations.join('\n\n')}${end === source.length ? '\n' : ''}`;
  return insertion(end, text.replaceAll('\n', lineBreakOf(source)));
}
