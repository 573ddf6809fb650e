// Hands Monaco's requests to the language worker, and turns offsets into Monaco's ranges.
import type { ServiceClient } from '../service-client.ts';
import type { Completion, CompletionKind } from '../../languages/service.ts';
import { monaco } from './monaco.ts';
import { toOffsets, toRange, toTextEdit, toWorkspaceEdit } from './ranges.ts';
import type { LanguageId } from '../../program/source.ts';

type Model = monaco.editor.ITextModel;

interface Suggestion extends monaco.languages.CompletionItem {
  /** Where it was asked for, since its documentation is fetched later. */
  question: [source: string, offset: number, name: string];
}

const { languages } = monaco;

const icons: Record<CompletionKind, monaco.languages.CompletionItemKind> = {
  keyword: languages.CompletionItemKind.Keyword,
  variable: languages.CompletionItemKind.Variable,
  field: languages.CompletionItemKind.Field,
  method: languages.CompletionItemKind.Method,
  function: languages.CompletionItemKind.Function,
  class: languages.CompletionItemKind.Class,
  type: languages.CompletionItemKind.Interface,
  text: languages.CompletionItemKind.Text,
};

function at(model: Model, position: monaco.Position): [source: string, offset: number] {
  return [model.getValue(), model.getOffsetAt(position)];
}

function cancelled(token: monaco.CancellationToken): () => boolean {
  return () => token.isCancellationRequested;
}

export function registerProviders(
  languageId: LanguageId,
  client: ServiceClient,
): monaco.IDisposable[] {
  return [
    registerCompletion(languageId, client),
    ...registerHelp(languageId, client),
    ...registerNavigation(languageId, client),
    ...registerEdits(languageId, client),
  ];
}

function registerCompletion(languageId: LanguageId, client: ServiceClient): monaco.IDisposable {
  return languages.registerCompletionItemProvider(languageId, {
    triggerCharacters: ['.'],
    async provideCompletionItems(model, position, _context, token) {
      const [source, offset] = at(model, position);
      const { lineNumber, column } = position;
      const wordRange = new monaco.Range(
        lineNumber,
        model.getWordUntilPosition(position).startColumn,
        lineNumber,
        column,
      );
      const toSuggestion = ({ name, kind, sortText, edit }: Completion): Suggestion => ({
        label: name,
        kind: icons[kind],
        sortText,
        insertText: edit?.text ?? name,
        range: edit
          ? wordRange.setStartPosition(lineNumber, column - offset + edit.start)
          : wordRange,
        // What is matched against the typed text must begin where the edit does, as at a dot.
        filterText:
          edit &&
          source
            .slice(edit.start, offset)
            .match(/^\??\./)?.[0]
            .concat(name),
        question: [source, offset, name],
      });
      const completions = await client.ask('complete', [source, offset], cancelled(token));
      return { suggestions: completions?.map(toSuggestion) ?? [] };
    },
    async resolveCompletionItem(item: Suggestion, token) {
      if (item.kind === icons.keyword) return item;
      const found = await client.ask('describeCompletion', item.question, cancelled(token));
      return {
        ...item,
        detail: found?.signature,
        documentation: found && { value: found.documentation },
      };
    },
  });
}

function registerHelp(languageId: LanguageId, client: ServiceClient): monaco.IDisposable[] {
  return [
    languages.registerHoverProvider(languageId, {
      async provideHover(model, position, token) {
        const found = await client.ask('hover', at(model, position), cancelled(token));
        if (!found || token.isCancellationRequested) return undefined;
        const code = `\`\`\`${languageId}\n${found.signature}\n\`\`\``;
        return {
          range: toRange(model, found),
          contents: [{ value: code }, { value: found.documentation }],
        };
      },
    }),
    languages.registerSignatureHelpProvider(languageId, {
      signatureHelpTriggerCharacters: ['(', ','],
      signatureHelpRetriggerCharacters: [')'],
      async provideSignatureHelp(model, position, token) {
        const help = await client.ask('signatureHelp', at(model, position), cancelled(token));
        if (!help) return undefined;
        const signatures = help.signatures.map(
          ({ signature, documentation, parameters }): monaco.languages.SignatureInformation => ({
            label: signature,
            // The whole comment would hide the code that is being written.
            documentation: { value: documentation.split('\n\n')[0] },
            parameters: parameters.map(({ start, end }) => ({ label: [start, end] })),
          }),
        );
        return { value: { ...help, signatures }, dispose: () => undefined };
      },
    }),
  ];
}

function registerNavigation(languageId: LanguageId, client: ServiceClient): monaco.IDisposable[] {
  async function locate(
    method: 'definitions' | 'references',
    model: Model,
    position: monaco.Position,
    token: monaco.CancellationToken,
  ): Promise<monaco.languages.Location[]> {
    const spans = await client.ask(method, at(model, position), cancelled(token));
    if (!spans || model.isDisposed()) return [];
    return spans.map(span => ({ uri: model.uri, range: toRange(model, span) }));
  }
  return [
    languages.registerDefinitionProvider(languageId, {
      provideDefinition: (...request) => locate('definitions', ...request),
    }),
    languages.registerDocumentHighlightProvider(languageId, {
      provideDocumentHighlights: (...request) => locate('references', ...request),
    }),
  ];
}

function registerEdits(languageId: LanguageId, client: ServiceClient): monaco.IDisposable[] {
  return [
    languages.registerRenameProvider(languageId, {
      async provideRenameEdits(model, position, name, token) {
        const version = model.getVersionId();
        const result = await client.ask('rename', [...at(model, position), name], cancelled(token));
        if (!result || model.isDisposed()) return undefined;
        return 'refusal' in result
          ? { edits: [], rejectReason: result.refusal }
          : toWorkspaceEdit(model, version, result.edits);
      },
    }),
    languages.registerDocumentRangeFormattingEditProvider(languageId, {
      async provideDocumentRangeFormattingEdits(model, range, _options, token) {
        const edits = await client.ask(
          'format',
          [model.getValue(), toOffsets(model, range)],
          cancelled(token),
        );
        return token.isCancellationRequested ? [] : edits?.map(edit => toTextEdit(model, edit));
      },
    }),
  ];
}
