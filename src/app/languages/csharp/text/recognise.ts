// Tells C# from TypeScript without a parser, which a TypeScript snippet must not load.

const commentsAndStrings = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`/g;
const types = 'bool|char|decimal|double|float|int|long|string|void|List<.*>|IEnumerable<.*>';

/** TypeScript has none of these. */
const sureSigns = [
  /^[ \t]*(?:global )?using (?:static )?[A-Z][\w.]*;/m,
  /\bConsole\.(?:Write|Read)/,
  /\bforeach ?\([^()\n]+ in /,
  /\{\s*get;/,
  /\bnew ?(?:\w*\[\]|\s*\{|[A-Z][\w<>, ]*\{)/,
  /\b(?:public|internal) (?:\w+ )?(?:class|record|struct|enum|interface) [A-Z]/,
  /^[ \t]*record \w+\(/m,
  /\$"/,
  new RegExp(
    `^[ \\t]*(?:(?:public|private|static|const) )*(?:${types})(?:\\?|\\[\\])? \\w+ ?[=;(]`,
    'm',
  ),
];

/** These could be a slip in TypeScript, or the name of a file's column. */
const likelySigns = [
  /\.(?:Dump|Where|Select|SelectMany|OrderBy|OrderByDescending|GroupBy|Join|Take|Skip|First|Any|Count|Sum|Average|Min|Max|Distinct|Range|ToList|ToArray)\(/,
  /\bfrom (\w+) in [^]{0,500}?\b\1\.[A-Z]/,
];

const typeScriptSigns = /\bconst \w+ ?[=:]|[=!]==|\bfunction\b|\bfiles\b|\.[a-z]\w*\(/;

/** Code shows its language early, and a huge paste must not stall the page. */
const maxLength = 10_000;

export function looksLikeCSharp(text: string): boolean {
  const code = text.slice(0, maxLength).replace(commentsAndStrings, '""');
  const shows = (sign: RegExp): boolean => sign.test(code);
  return sureSigns.some(shows) || (likelySigns.some(shows) && !shows(typeScriptSigns));
}
