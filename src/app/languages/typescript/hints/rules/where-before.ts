import ts from 'typescript';
import type { Snippet } from '../../service/project.ts';
import { hasSideEffects } from '../effects.ts';
import { asOperatorCall } from '../operators.ts';
import { changingFix, commentsIn, fix, isWritten, markOf, placeOf, replace } from '../places.ts';
import type { Rule } from '../rule.ts';
import { unwrap } from '../tree.ts';

const takingATest = /^(any|count|longCount|(first|last|single)(OrDefault)?)$/;

export const whereBefore: Rule = (snippet, node) => {
  const last = asOperatorCall(snippet, node, takingATest);
  if (!last || last.node.arguments.length > 0) return undefined;
  const where = asOperatorCall(snippet, unwrap(last.receiver), /^where$/);
  // Query syntax has no other way to put a test, so a `where` clause gets no hint.
  if (!where || !isWritten(snippet, where.name)) return undefined;
  const predicate = where.node.arguments.at(0);
  if (!predicate || !takesOnlyTheElement(snippet, predicate)) return undefined;

  const name = last.name.text;
  const mark = markOf(snippet, where.name);
  const [receiver, whole] = [placeOf(snippet, last.receiver), placeOf(snippet, node)];
  if (!receiver || !whole) return undefined;
  const tail = { start: receiver.end, end: whole.end };
  // Given a test, `last` searches an array from its end.
  const changesCalls = name.startsWith('last') && hasSideEffects(snippet, predicate);
  const makeFix = changesCalls ? changingFix : fix;
  return {
    ...mark,
    message: `\`${name}\` takes a test of its own, so the \`where\` before it is a step that you can do without.`,
    fixes: [
      makeFix(
        `Give the test to ${name}`,
        replace(mark, name),
        replace(tail, commentsIn(snippet, tail)),
      ),
    ],
  };
};

/** Only `where` passes an index, so a test that could look at it has to stay there. */
function takesOnlyTheElement({ checker }: Snippet, predicate: ts.Expression): boolean {
  const signatures = checker.getTypeAtLocation(predicate).getCallSignatures();
  const isRest = ({ valueDeclaration }: ts.Symbol): boolean =>
    !!valueDeclaration && ts.isParameter(valueDeclaration) && !!valueDeclaration.dotDotDotToken;
  return (
    signatures.length > 0 &&
    signatures.every(({ parameters }) => parameters.length <= 1 && !parameters.some(isRest))
  );
}
