import type { Edit, Renaming } from '../../service.ts';
import { nameOf } from '../binding/names/visible.ts';
import type { AnySymbol } from '../symbols/members.ts';
import { reservedKeywords } from '../syntax/keywords.ts';
import { applyEdits, insertion } from './edits.ts';
import { Identities, type Identity } from './identity.ts';
import { findDefinitions, spells, usesOf } from './references.ts';
import type { OpenSnippet, Snippet } from './snippet.ts';

const identifier = /^@?[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}]*$/u;

export function rename(open: OpenSnippet, snippet: Snippet, offset: number, to: string): Renaming {
  const name = snippet.nameAt(offset);
  if (snippet.program.syntax.diagnostics.some(({ severity }) => severity !== 'warning'))
    return { refusal: 'Correct the syntax error first, so that every use can be found.' };
  if (!name || !spells(snippet, name, name.symbol))
    return { refusal: 'There is no name here that can be renamed.' };
  const identities = new Identities(snippet);
  const family = identities.familyOf(name.symbol);
  const from = nameOf(name.symbol);
  if ([...family].some(identity => typeof identity !== 'string') || isLibraryNamespace(name.symbol))
    return { refusal: `'${from}' belongs to the library, so it cannot be renamed.` };
  if (findDefinitions(snippet, offset).length === 0 || isFoundByName(snippet, name.symbol))
    return { refusal: `C# knows '${from}' by this name, so it cannot be renamed.` };
  if (reservedKeywords.has(to)) return { refusal: `'${to}' is a keyword. Choose another name.` };
  if (!identifier.test(to)) return { refusal: `'${to}' is not a valid name.` };
  if (to === from) return { edits: [] };

  const edits = editsFor(snippet, identities, family, to);
  const renamed = open(applyEdits(snippet.source, edits));
  return meansTheSame(snippet, renamed, edits)
    ? { edits }
    : {
        refusal: `Renaming '${from}' to '${to}' would clash with another name, or change what the code means.`,
      };
}

const isLibraryNamespace = (symbol: AnySymbol): boolean =>
  symbol.kind === 'namespace' && symbol.library !== undefined;

/** `Main`, and a `Where` that a query calls. Without them the code may compile, and do something else. */
function isFoundByName({ model, program }: Snippet, symbol: AnySymbol): boolean {
  if (symbol.kind !== 'method') return false;
  const steps = model.expressions.flatMap(value => (value.kind === 'query' ? value.steps : []));
  return (
    program.mainMethods.includes(symbol.definition) ||
    steps.some(({ call }) => call.kind === 'call' && call.method.definition === symbol.definition)
  );
}

function editsFor(
  snippet: Snippet,
  identities: Identities,
  family: Set<Identity>,
  to: string,
): Edit[] {
  const edits = new Map(
    usesOf(snippet, identities, family).map(use => [use.start, { ...use, text: to }]),
  );
  const used = new Set(snippet.model.names.map(({ symbol }) => identities.of(symbol)));
  for (const { kind, identity, element, name } of identities.projections()) {
    // An anonymous type's names are printed. Those of a tuple matter only if they are used.
    const mustKeepName = edits.has(name.start) && (kind === 'anonymous' || used.has(identity));
    if (family.has(identity) ? edits.has(name.start) : !mustKeepName) continue;
    const label =
      (family.has(identity) ? to : snippet.textOf(name)) + (kind === 'tuple' ? ': ' : ' = ');
    const first = edits.get(element.start) ?? insertion(element.start, '');
    edits.set(element.start, { ...first, text: label + first.text });
  }
  return [...edits.values()].sort((a, b) => a.start - b.start);
}

/** Whether there is no new error, and the names that meant one thing, and only those, still do. */
function meansTheSame(before: Snippet, after: Snippet, edits: readonly Edit[]): boolean {
  if (after.errors.length > before.errors.length) return false;
  if (after.program.syntax.diagnostics.length > before.program.syntax.diagnostics.length)
    return false;
  const meaningsOf = (snippet: Snippet): Map<number, Identity> => {
    const identities = new Identities(snippet);
    const names = snippet.model.names
      .filter(name => spells(snippet, name, name.symbol))
      .sort((a, b) => a.end - b.end);
    return new Map(names.map(({ end, symbol }) => [end, identities.of(symbol)]));
  };
  const newMeanings = meaningsOf(after);
  const images = new Map<Identity, Identity>();
  let [next, shift] = [0, 0];
  for (const [end, meaning] of meaningsOf(before)) {
    for (; next < edits.length && edits[next].start < end; next++)
      shift += edits[next].text.length - (edits[next].end - edits[next].start);
    const image = newMeanings.get(end + shift);
    if (image === undefined || (images.get(meaning) ?? image) !== image) return false;
    if (typeof meaning !== 'string' && image !== meaning) return false;
    images.set(meaning, image);
  }
  return new Set(images.values()).size === images.size;
}
