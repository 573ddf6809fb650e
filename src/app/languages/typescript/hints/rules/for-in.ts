import ts from 'typescript';
import { queryKindOf } from '../operators.ts';
import { fix, markOf, replace } from '../places.ts';
import type { Rule } from '../rule.ts';

export const forIn: Rule = (snippet, node) => {
  if (!ts.isForInStatement(node)) return undefined;
  const { checker } = snippet;
  const isArray = checker.isArrayLikeType(checker.getTypeAtLocation(node.expression));
  if (!isArray && !queryKindOf(snippet, node.expression)) return undefined;
  const keyword = node.getChildren().find(child => child.kind === ts.SyntaxKind.InKeyword);
  if (!keyword) return undefined;
  const mark = markOf(snippet, keyword);
  return {
    ...mark,
    message:
      '`for … in` gives the names of properties, not elements. C#’s `foreach` is `for … of` here.',
    fixes: [fix('Go through the elements', replace(mark, 'of'))],
  };
};
