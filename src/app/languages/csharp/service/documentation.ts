import { overriddenMember } from '../symbols/inheritance.ts';
import type { AnySymbol } from '../symbols/members.ts';

const entities: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

const decode = (xml: string): string =>
  xml.replace(/&(lt|gt|amp|quot|apos);/g, (_, name: string) => entities[name]);

const codeTags = /<c(?:ode)?>([^]*?)<\/c(?:ode)?>|<\w+\s+(?:cref|name|langword)="([^"]*)"\s*\/>/;

/** Tags that name code become code. The rest is plain text, in which `List<T>` must not be markup. */
function toMarkdown(xml: string): string {
  const parts = xml.split(codeTags).map((part: string | undefined, index) => {
    if (part === undefined) return '';
    if (index % 3 > 0) return `\`${decode(part).replaceAll('`', "'").trim()}\``;
    return decode(part.replace(/<\/?[a-z][^>]*>/g, '')).replace(/[\\`*_<>[\]]/g, '\\$&');
  });
  return parts.join('').replace(/\s+/g, ' ').trim();
}

function commentOf(symbol: AnySymbol): string | undefined {
  if (!('doc' in symbol)) return undefined;
  if (symbol.doc !== undefined && !symbol.doc.includes('<inheritdoc')) return symbol.doc;
  if (symbol.kind !== 'method' && symbol.kind !== 'property') return undefined;
  if (symbol.kind === 'method' && symbol.methodKind === 'localFunction') return undefined;
  const { containingType, name } = symbol;
  const overridden = overriddenMember(symbol);
  return (
    containingType.membersNamed(name).find(({ doc }) => doc && doc !== symbol.doc)?.doc ??
    (overridden && commentOf(overridden)) ??
    (name === '.ctor' ? containingType.doc : undefined)
  );
}

/** A symbol's `///` comment as Markdown. One that has none shows that of another overload. */
export function documentationOf(symbol: AnySymbol): string {
  const comment = commentOf(symbol) ?? '';
  const sections = comment.matchAll(
    /<(summary|remarks|returns|param|example)(?:\s+name="([^"]*)")?\s*>([^]*?)<\/\1>/g,
  );
  const paragraphs = Array.from(sections, ([, tag, name, body]) => {
    const label = tag === 'param' ? `\`${name}\`: ` : tag === 'returns' ? 'Returns: ' : '';
    const text = toMarkdown(body);
    return text && label + text;
  });
  return paragraphs.length > 0 ? paragraphs.filter(Boolean).join('\n\n') : toMarkdown(comment);
}
