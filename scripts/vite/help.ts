import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Plugin } from 'vite';
import { virtualJson } from './virtual-json.ts';

const guidePath = 'docs/guide';
const guideFolder = join(import.meta.dirname, '../..', guidePath);

/** A page of the guide as a section of Help, which has a title of its own and no other pages. */
export function toHelpSection(markdown: string): string {
  return micromark(markdown, { extensions: [gfm()], htmlExtensions: [gfmHtml()] })
    .replace(/<h1>.*?<\/h1>/s, '')
    .replace(/(?<=<\/?h)\d(?=>)/g, level => String(Number(level) + 2))
    .replace(/<a href="(?!https?:)([^"#]*)[^"]*">(.*?)<\/a>/gs, (_, page: string, text: string) =>
      page ? `${text} (<code>${posix.join(guidePath, page)}</code>)` : text,
    );
}

/** Serves the guide's page of differences from .NET, so that it is written once. */
export function help(): Plugin {
  return virtualJson('help', guideFolder, {
    'virtual:differences': () =>
      toHelpSection(readFileSync(join(guideFolder, 'differences.md'), 'utf8')),
  });
}
