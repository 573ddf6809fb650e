import ts from 'typescript';
import { segmentAt, toCopiedSpan, toGeneratedOffset, type Span } from '../query/index.ts';
import { hiddenPrefix, snippetPath } from './layout.ts';
import { toSpan, touches } from './nodes.ts';
import type { Snippet } from './project.ts';
import { firstParameterOf, occurrencesOf, rangeVariableAt } from './range-variables.ts';
import type { Description, SignatureHelp } from '../../service.ts';

interface Documented {
  displayParts?: ts.SymbolDisplayPart[];
  documentation?: ts.SymbolDisplayPart[];
  tags?: ts.JSDocTagInfo[];
}

/** Hides that the globals are aliases, and that the operators belong to a helper interface. */
const generatedNames = new RegExp(
  `^\\(alias\\) |\\nimport [^]*$|\\b${hiddenPrefix}\\w*(?:<.*?>)?\\.`,
  'g',
);

function describeTag({ name, text }: ts.JSDocTagInfo): string {
  const body = ts.displayPartsToString(text);
  const label = `**${name[0].toUpperCase()}${name.slice(1)}**`;
  if (name === 'param') return body.replace(/^\S+/, '`$&`');
  if (name !== 'example') return `${label} ${body}`;
  return `${label}\n${body.includes('```') ? body : `\`\`\`ts\n${body}\n\`\`\``}`;
}

export function describe({ displayParts, documentation, tags = [] }: Documented): Description {
  return {
    signature: ts.displayPartsToString(displayParts).replace(generatedNames, ''),
    documentation: [ts.displayPartsToString(documentation), ...tags.map(describeTag)]
      .filter(Boolean)
      .join('\n\n'),
  };
}

export function hover(snippet: Snippet, offset: number): (Description & Span) | undefined {
  const { service, translation } = snippet;
  const generated = toGeneratedOffset(translation, offset);
  const infoAt = (at: number | undefined): ts.QuickInfo | undefined =>
    at === undefined ? undefined : service.getQuickInfoAtPosition(snippetPath, at);

  const keyword = translation.keywords.find(word => touches(word, offset));
  if (keyword) {
    // A keyword shows the operator that it stands for.
    const call = translation.calls.findLast(
      ({ start, end }) => start <= keyword.start && keyword.end <= end,
    );
    const info = infoAt(call?.generated);
    return info && { ...describe(info), ...keyword };
  }

  const variable = rangeVariableAt(snippet, offset);
  if (variable) {
    const info = infoAt(generated ?? firstParameterOf(snippet, variable));
    const { start, end } =
      occurrencesOf(snippet, variable).find(use => touches(use, offset)) ?? variable;
    const signature = info && describe(info).signature.replace(/^\(\w+\)/, '(range variable)');
    return signature === undefined ? undefined : { signature, documentation: '', start, end };
  }

  const info = infoAt(generated);
  const span = info && toCopiedSpan(translation, toSpan(info.textSpan));
  return span && { ...describe(info), ...span };
}

export function signatureHelp(
  { service, translation }: Snippet,
  offset: number,
): SignatureHelp | undefined {
  const generated = toGeneratedOffset(translation, offset);
  const help =
    generated === undefined ? undefined : service.getSignatureHelpItems(snippetPath, generated, {});
  // Each clause is an argument of a call that the user did not write.
  if (!help || segmentAt(translation, help.applicableSpan.start - 1).kind !== 'copy')
    return undefined;
  return {
    signatures: help.items.map(describeSignature),
    activeSignature: help.selectedItemIndex,
    activeParameter: help.argumentIndex,
  };
}

function describeSignature(item: ts.SignatureHelpItem): SignatureHelp['signatures'][number] {
  const { documentation, signature: prefix } = describe({
    ...item,
    displayParts: item.prefixDisplayParts,
  });
  let signature = prefix;
  const parameters = item.parameters.map((parameter, index) => {
    if (index > 0) signature += ts.displayPartsToString(item.separatorDisplayParts);
    const start = signature.length;
    signature += ts.displayPartsToString(parameter.displayParts);
    return { start, end: signature.length };
  });
  return {
    signature: signature + ts.displayPartsToString(item.suffixDisplayParts),
    documentation,
    parameters,
  };
}
