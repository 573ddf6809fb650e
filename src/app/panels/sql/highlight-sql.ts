export type SqlColour =
  'keyword' | 'function' | 'string' | 'number' | 'parameter' | 'comment' | 'quote';

export interface ColouredText {
  text: string;
  colour?: SqlColour;
}

const keywords = new Set(
  `add all alter and as asc begin between by case cast collate column commit create cross default
  delete desc distinct drop else end escape except exists explain false filter from full glob group
  having in index inner insert integer intersect into is join key left like limit not null offset on
  or order outer over partition pragma primary real recursive references returning right rollback
  select set table text then true union unique update using values view when where with`.split(
    /\s+/,
  ),
);

const token =
  /(?<comment>--.*|\/\*[^]*?\*\/)|(?<string>'(?:[^']|'')*')|(?<name>"(?:[^"]|"")*")|(?<parameter>@\w+)|(?<number>\d+(?:\.\d+)?)|(?<word>[\p{L}_][\p{L}\d_]*)|[^]/gu;

/** Splits SQL into pieces of one colour each. Joined, they are the SQL again. */
export function highlightSql(sql: string): ColouredText[] {
  const pieces: ColouredText[] = [];
  const add = (text: string, colour?: SqlColour): void => {
    const last = pieces.at(-1);
    if (last && last.colour === colour) last.text += text;
    else pieces.push({ text, colour });
  };
  for (const { 0: text, index, groups = {} } of sql.matchAll(token)) {
    if (groups.name) {
      // Faint quotes let the names stand out.
      add('"', 'quote');
      add(text.slice(1, -1));
      add('"', 'quote');
    } else if (groups.word) {
      const isCall = sql[index + text.length] === '(';
      add(text, keywords.has(text.toLowerCase()) ? 'keyword' : isCall ? 'function' : undefined);
    } else
      add(
        text,
        (['comment', 'string', 'parameter', 'number'] as const).find(kind => groups[kind]),
      );
  }
  return pieces;
}
