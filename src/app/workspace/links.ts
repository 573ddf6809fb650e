import { strToU8, zlibSync } from 'fflate';
import { isOversized, maxSnippetBytes, sizeLimitText } from '../program/size-limit.ts';
import {
  defaultLanguageId,
  type LanguageId,
  type Source,
  sourceOf,
  withLanguage,
} from '../program/source.ts';

export interface LinkContent extends Source {
  title?: string;
}

interface ContentAddress {
  id: string;
  /** The word after the id. It may name no language, and is then ignored. */
  language?: string;
}

export type Route =
  | { kind: 'none' }
  | ({ kind: 'sample' } & ContentAddress)
  | ({ kind: 'exercise' } & ContentAddress)
  | ({ kind: 'code' } & LinkContent)
  | { kind: 'broken'; message: string };

/** Some chat and mail programs cut a link that is longer. */
export const safeLinkLength = 2000;

const newestVersion = 2;
/** JSON spells a control character with six bytes, and there is a title too. */
const maxPayloadBytes = maxSnippetBytes * 6 + 4096;

const broken = (message: string): Route => ({ kind: 'broken', message });
const cut = broken('This link is cut short: its end is missing. Ask for the whole link again.');
const damaged = broken('This link is damaged: part of it was changed or lost. Ask for it again.');
const oversized = broken(`This link is too large: its code is over ${sizeLimitText}.`);

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, byte => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, character => character.charCodeAt(0));
}

/** Gives up past the limit, since a short link can inflate to gigabytes. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > maxPayloadBytes) return void (await reader.cancel());
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

async function readPayload(payload: string, version: number): Promise<Route> {
  try {
    const json = await inflate(fromBase64Url(payload));
    if (json === undefined) return oversized;
    const fields = JSON.parse(json) as Record<string, unknown>;
    const { code, title } = fields;
    const { language, input = '' } = version === 1 ? { language: defaultLanguageId } : fields;
    if (typeof code !== 'string' || typeof language !== 'string' || typeof input !== 'string') {
      return damaged;
    }
    if (isOversized(code + input)) return oversized;
    const source = sourceOf({ code, language, input });
    return { kind: 'code', ...source, title: typeof title === 'string' ? title : undefined };
  } catch {
    return damaged;
  }
}

/** The part of a link from `#` on. Not async, since WebKit copies or opens it only during a press. */
export function toHash({ code, title, language, input }: LinkContent): string {
  // Version 1 wherever it will do, since every release reads it.
  const version = language === defaultLanguageId && !input ? 1 : 2;
  const fields =
    version === 1 ? { code, title } : { code, title, language, input: input || undefined };
  const bytes = zlibSync(strToU8(JSON.stringify(fields)));
  return `#code/${toBase64Url(bytes)}/v${version}`;
}

export const sampleHash = (id: string, language: LanguageId): string =>
  `#sample/${withLanguage(id, language)}`;
export const exerciseHash = (id: string, language: LanguageId): string =>
  `#exercise/${withLanguage(id, language)}`;

/** Undoes percent escapes, which redirecting services may have applied more than once. */
function unescapeFully(text: string): string {
  return text.replace(/%(?:25)+(?=[\da-f]{2})/gi, '%').replace(/(?:%[\da-f]{2})+/gi, escapes => {
    const bytes = escapes.slice(1).split('%');
    return new TextDecoder().decode(Uint8Array.from(bytes, hex => parseInt(hex, 16)));
  });
}

function readCodeRoute(payload: string, ending: string): Route | Promise<Route> {
  const version = Number(/^\s*v(\d+)/.exec(ending)?.[1]);
  if (version > newestVersion) {
    return broken(
      `This link has a newer format (v${version}) than this version of LINQ Lab reads. Update LINQ Lab to open it.`,
    );
  }
  // Mail wraps long lines, marking them with `=` or `>`. The checksum catches any real damage.
  if (version >= 1) return readPayload(payload.replace(/[\s=>]/g, ''), version);
  return /^v?(?!\w)/.test(ending) ? cut : damaged;
}

/**
 * Reads a link as chat and mail programs leave it. Each route ends where its own grammar does, so
 * whatever follows, such as punctuation or a tracking parameter, is ignored.
 */
export async function readHash(hash: string): Promise<Route> {
  // Some programs add invisible places to break a line, and Markdown escapes `_` and `-`.
  const [path] = unescapeFully(hash)
    .replace(/^#|[\p{Cf}\\]/gu, '')
    .split(/[?&#]/);
  if (!/[\p{L}\p{N}]/u.test(path)) return { kind: 'none' };

  const [route, payload = '', ending = ''] = path.split('/');
  if (route === 'code') return readCodeRoute(payload, ending);
  if (route !== 'sample' && route !== 'exercise') {
    return broken('This link leads nowhere in LINQ Lab. It may be cut short.');
  }
  const id = /^[\w-]*[a-z\d-]/i.exec(payload)?.[0] ?? payload;
  const language = /^[a-z]+/i.exec(ending)?.[0].toLowerCase();
  return id === '' ? cut : { kind: route, id, language };
}
