// Prettier cannot read query syntax. So each query is replaced by a placeholder, and put back after.
import { layOut } from '../lay-out.ts';
import { translate, type Translation } from '../query/index.ts';
import { hiddenPrefix } from './layout.ts';

const placeholders = new RegExp(`${hiddenPrefix}(\\d+)_*\\s*\\|\\|\\s*0`, 'g');
/** Too long for any line, so that a query of several lines starts on a new one. */
const overlongLength = 200;

/** With an operator, so that Prettier keeps the brackets in `(query).dump()`. */
function placeholderFor(query: string, index: number): string {
  const length = query.includes('\n') ? overlongLength : query.length;
  return `${`${hiddenPrefix}${index}`.padEnd(length - ' || 0'.length, '_')} || 0`;
}

/** Moves the later lines of a query under its first word. */
function indented(query: string, column: number): string {
  const [first, ...rest] = query.split(/\r?\n/);
  const indents = rest.map(line => line.search(/\S/)).filter(indent => indent >= 0);
  const common = Math.min(...indents);
  const moved = rest.map(line => line.trim() && ' '.repeat(column) + line.slice(common));
  return [first, ...moved].join('\n');
}

/** The snippet with a new layout, or undefined if none can be made that means the same. */
export async function layOutSnippet(
  source: string,
  { queries, code }: Translation,
): Promise<string | undefined> {
  if (queries.length === 0) return layOut(source);

  const texts = queries.map(({ start, end }) => source.slice(start, end));
  const masked = queries.reduceRight(
    (text, { start, end }, index) =>
      text.slice(0, start) + placeholderFor(texts[index], index) + text.slice(end),
    source,
  );
  const result = (await layOut(masked))?.replace(
    placeholders,
    (_, index: string, offset: number, text: string) =>
      indented(texts[Number(index)], offset - (text.lastIndexOf('\n', offset) + 1)),
  );
  if (result === undefined) return undefined;

  const [before, after] = await Promise.all([code, translate(result).code].map(layOut));
  return before !== undefined && before === after ? result : undefined;
}
