import { analyze } from '../analyze.ts';
import type { BoundProgram, Library, SemanticModel } from '../binding/tree.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { AnySymbol } from '../symbols/members.ts';
import type { Type } from '../symbols/types.ts';
import { Outline } from '../syntax/outline.ts';
import type { Token } from '../syntax/tree.ts';
import { type Span, touches } from '../text/span.ts';
import { findHints } from '../hints/hints.ts';
import type { Hint } from '../../service.ts';

export type Name = SemanticModel['names'][number];

/** One text with all that the compiler knows of it, and ways to look that up by place. */
export class Snippet {
  readonly source: string;
  readonly program: BoundProgram;
  readonly model: SemanticModel;
  readonly tokens: readonly Token[];
  #outline: Outline | undefined;
  #hints: Hint[] | undefined;
  #symbols: Map<number, AnySymbol> | undefined;
  #types: Map<string, Type> | undefined;

  constructor(source: string, library: Library) {
    this.source = source;
    this.program = analyze(source, library);
    this.model = this.program.model;
    this.tokens = this.program.syntax.tokens;
  }

  get outline(): Outline {
    return (this.#outline ??= new Outline(this.program.syntax));
  }

  get hints(): Hint[] {
    return (this.#hints ??= findHints(this.program));
  }

  get errors(): Diagnostic[] {
    return this.program.diagnostics.filter(({ severity }) => severity !== 'warning');
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  nameAt(offset: number): Name | undefined {
    const touched = this.model.names.filter(name => touches(name, offset));
    return touched.findLast(({ end }) => end > offset) ?? touched.at(-1);
  }

  /** What the name that starts here declares or means. */
  symbolOf({ start }: Pick<Span, 'start'>): AnySymbol | undefined {
    this.#symbols ??= new Map(this.model.names.map(name => [name.start, name.symbol]));
    return this.#symbols.get(start);
  }

  /** The type of the expression with just this span, before any conversion. */
  typeOf({ start, end }: Span): Type | undefined {
    this.#types ??= new Map(
      this.model.expressions
        .filter(({ type }) => type.kind !== 'error')
        .reverse()
        .map(value => [`${value.start} ${value.end}`, value.type]),
    );
    return this.#types.get(`${start} ${end}`);
  }
}

export type OpenSnippet = (source: string) => Snippet;

/** The text in the editor, and the variant of it that completion or a fix is trying. */
const keptSnippets = 2;

export function snippetOpener(library: Library): OpenSnippet {
  let recent: Snippet[] = [];
  return source => {
    const snippet = recent.find(known => known.source === source) ?? new Snippet(source, library);
    recent = [snippet, ...recent.filter(known => known !== snippet)].slice(0, keptSnippets);
    return snippet;
  };
}
