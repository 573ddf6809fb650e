import { nameSpanOf, operatorCall, sourceOf } from '../operators.ts';
import { fix, hint, replace, type Rule } from '../rule.ts';

export const secondOrdering: Rule = (outline, node) => {
  const call = operatorCall(node, /^OrderBy/);
  if (!call || !operatorCall(sourceOf(call), /^(Order|ThenBy)/)) return undefined;
  const title = 'Order only the ties by this key';
  const name = nameSpanOf(outline, call);
  if (name) {
    const thenBy = call.method.name.replace('OrderBy', 'ThenBy');
    const message = `\`${call.method.name}\` starts a new sort, which overrides the one before it. To order only the ties of that one, use \`${thenBy}\`.`;
    return hint(name, message, fix(title, true, replace(name, thenBy)));
  }
  const start = outline.text.lastIndexOf('orderby', call.arguments[1].start + 'orderby'.length);
  if (start < 0 || call.arguments[1].start - start > 20) return undefined;
  const keyword = { start, end: start + 'orderby'.length };
  const before = outline.text.slice(0, start).trimEnd();
  return hint(
    keyword,
    '`orderby` starts a new sort, which overrides the one before it. To order only the ties of that one, list both keys in one `orderby`, with a comma.',
    !/\/\/.*$/.test(before) && fix(title, true, replace({ ...keyword, start: before.length }, ',')),
  );
};
