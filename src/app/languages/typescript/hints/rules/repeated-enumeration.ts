import ts from 'typescript';
import type { Snippet } from '../../service/project.ts';
import type { Fix } from '../../../service.ts';
import { hasSideEffects, inputsMayChange, mayThrow } from '../effects.ts';
import { areAlternatives, enumerationOf, enumerationsOf, isRepeated } from '../enumerations.ts';
import { isDumpCall, isLazyCall, queryKindOf } from '../operators.ts';
import { changingFix, fix, insert, isClause, markOf, placeOf } from '../places.ts';
import type { Rule } from '../rule.ts';
import { isBounded, isOneShot, pipelineOf, type Pipeline } from '../sources.ts';
import { asMethodCall, nextCall, wrapped } from '../tree.ts';
import { asVariable, type Variable } from '../variables.ts';

const readingAll =
  /^(count|longCount|sum|average|(min|max)(By)?|aggregate|to(Array|List))(Async)?$/;
const costlyWithoutCallback = /^(order|orderDescending|distinct|shuffle|union|except|intersect)$/;

/** What an array lacks, or has with another meaning. */
const notForArrays = /^(reverse|concat|index)$/;

export const repeatedEnumeration: Rule = (snippet, node) => {
  const variable = asVariable(snippet, node);
  if (!variable || !isLazyCall(snippet, variable.value)) return undefined;
  // Each use of a database query is a statement of its own, which costs less than fetching every row.
  const kind = queryKindOf(snippet, variable.value);
  if (kind === 'sql') return undefined;

  const when = describeRuns(snippet, variable);
  if (!when) return undefined;
  const pipeline = pipelineOf(snippet, variable.value);
  const canBeKept =
    isBounded(snippet, pipeline) ||
    variable.uses.some(use => readingAll.test(nextCall(use)?.name.text ?? ''));
  const oneShot = isOneShot(snippet, pipeline);
  // A query must run again if its data has changed, or if it has no end.
  if (
    !oneShot &&
    (!canBeKept || !doesWork(snippet, pipeline) || inputsMayChange(snippet, variable))
  ) {
    return undefined;
  }

  const cost = oneShot
    ? 'Its source is an iterator, which can be read only once.'
    : 'Each run does all of its work again.';
  return {
    ...markOf(snippet, variable.name),
    message: `\`${variable.name.text}\` holds a query, not its result, and it runs ${when}. ${cost}`,
    fixes: canBeKept ? keepElements(snippet, variable, kind !== 'memory') : [],
  };
};

/** When the query runs, if that is more than once. */
function describeRuns(snippet: Snippet, variable: Variable): string | undefined {
  const places = enumerationsOf(snippet, variable);
  const lineOf = (place: ts.Node): number =>
    snippet.source.slice(0, markOf(snippet, place).start).split('\n').length;
  const repeated = places.find(place => isRepeated(snippet, place, variable));
  if (repeated) return `every time that line ${lineOf(repeated)} does`;
  for (const [index, first] of places.entries()) {
    const second = places.slice(index + 1).find(place => !areAlternatives(first, place));
    if (!second) continue;
    const [line, again] = [lineOf(first), lineOf(second)];
    return line === again ? `twice on line ${line}` : `on line ${line} and again on line ${again}`;
  }
  return undefined;
}

/** Reading `from(array)` or a slice of a range again costs no more than reading a list. */
function doesWork({ checker }: Snippet, { steps }: Pipeline): boolean {
  const isFunction = (argument: ts.Expression): boolean =>
    checker.getTypeAtLocation(argument).getCallSignatures().length > 0;
  return steps.some(
    step =>
      step.arguments.some(isFunction) ||
      costlyWithoutCallback.test(asMethodCall(step)?.name.text ?? ''),
  );
}

function readsAll(snippet: Snippet, use: ts.Expression): boolean {
  const { parent } = wrapped(use);
  const call = nextCall(use);
  if (isDumpCall(snippet, call?.node ?? parent) || ts.isSpreadElement(parent)) return true;
  return readingAll.test(call?.name.text ?? '');
}

/** Whether running the query once, at its declaration and to its end, cannot be noticed. */
function keepsResult(snippet: Snippet, variable: Variable): boolean {
  const { declaration, uses } = variable;
  if (hasSideEffects(snippet, declaration) || inputsMayChange(snippet, variable)) return false;
  if (uses.some(use => nextCall(use)?.name.text === 'tryGetNonEnumeratedCount')) return false;
  return uses.some(use => readsAll(snippet, use)) || !mayThrow(snippet, declaration);
}

function keepElements(snippet: Snippet, variable: Variable, isAsync: boolean): Fix[] {
  const { declaration, value, uses } = variable;
  const place = placeOf(snippet, value);
  if (!place) return [];
  const [open, close] = isClause(snippet, value) ? '()' : ['', ''];
  const staysSequence =
    declaration.type !== undefined ||
    uses.some(
      use => !enumerationOf(snippet, use) || notForArrays.test(nextCall(use)?.name.text ?? ''),
    );
  const [before, after] = isAsync
    ? ['fromAsync(await ', '.toListAsync())']
    : ['', staysSequence ? '.toList().asEnumerable()' : '.toList()'];
  const makeFix = keepsResult(snippet, variable) ? fix : changingFix;
  return [
    makeFix(
      `Run it once, here, with toList${isAsync ? 'Async' : ''}()`,
      insert(place.start, before + open),
      insert(place.end, close + after),
    ),
  ];
}
