import type { Message, transform, TransformFailure, TransformOptions } from 'esbuild-wasm';
import { keepDroppedResult } from './dropped-result.ts';
import { findForeignSyntax } from './foreign-syntax.ts';
import { instrument } from './instrument.ts';
import { Origins, TranslatedOrigins } from './positions.ts';
import type { Compilation, CompileError, CompileOptions } from '../../../program/program.ts';
import { translate } from '../query/index.ts';
import { isStackOverflow } from '../../../program/depth-limit.ts';
import { isOversized, sizeLimitText } from '../../../program/size-limit.ts';

/** esbuild's `transform`, which the browser and Node each start in their own way. */
export type Transform = typeof transform;

const esbuildOptions = {
  loader: 'ts',
  target: 'es2022',
  charset: 'utf8',
  sourcemap: 'external',
  sourcesContent: false,
  // Unused imports stay, so that one that cannot be served is reported.
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
} satisfies TransformOptions;

const failure = (errors: CompileError[]): Compilation => ({ ok: false, errors });

function fromEsbuild({ text, location }: Message, origins: TranslatedOrigins): CompileError {
  if (!location) return { message: text };
  // esbuild counts columns in bytes.
  const before = new TextEncoder().encode(location.lineText).subarray(0, location.column);
  const column = new TextDecoder().decode(before).length;
  return {
    message: text,
    position: origins.ofTranslated(origins.translatedOffsetAt(location.line, column)),
  };
}

/** From the first line of C# on, advice replaces what the parser made of it. */
function explained(
  errors: CompileError[],
  code: string,
  origins: TranslatedOrigins,
): CompileError[] {
  const advice = findForeignSyntax(code).map(({ message, start }) => ({
    message,
    position: origins.ofTranslated(start),
  }));
  const firstLine = advice[0]?.position?.line ?? Infinity;
  return [...errors.filter(({ position }) => (position?.line ?? 0) < firstLine), ...advice];
}

const isEsbuildFailure = (error: unknown): error is TransformFailure =>
  error instanceof Error && 'errors' in error;

const isAcornError = (error: unknown): error is SyntaxError & { pos: number } =>
  error instanceof SyntaxError && 'pos' in error;

/** Snippet → method syntax → JavaScript → a module for the sandbox. Types are not checked. */
export async function compile(
  source: string,
  toJavaScript: Transform,
  options: CompileOptions = {},
): Promise<Compilation> {
  if (isOversized(source)) {
    return failure([{ message: `This code is over ${sizeLimitText}, so it was not run.` }]);
  }

  const translation = translate(source);
  const translated = new TranslatedOrigins(source, translation);
  if (translation.errors.length > 0) {
    return failure(
      translation.errors.map(({ message, start }) => ({
        message,
        position: translated.ofSource(start),
      })),
    );
  }

  let output;
  try {
    output = await toJavaScript(translation.code, esbuildOptions);
  } catch (error) {
    if (!isEsbuildFailure(error)) throw error;
    const errors = error.errors.map(message => fromEsbuild(message, translated));
    return failure(explained(errors, translation.code, translated));
  }

  const kept = keepDroppedResult(translation.code, output.map, translated);
  // What was dropped may have been a type after all, and then this is a syntax error.
  if (kept) output = (await toJavaScript(kept, esbuildOptions).catch(() => undefined)) ?? output;

  const origins = new Origins(translated, output);
  try {
    return {
      ok: true,
      program: instrument({ code: output.code, source, translation, origins }, options),
    };
  } catch (error) {
    // esbuild lets some errors through, such as a malformed regular expression.
    if (!isAcornError(error) || isStackOverflow(error)) throw error;
    const message = error.message.replace(/ \(\d+:\d+\)$/, '');
    return failure([{ message, position: origins.position(error.pos) }]);
  }
}
