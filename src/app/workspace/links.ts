import { isOversized, maxSnippetBytes, sizeLimitText } from '../program/size-limit.ts';
import { defaultLanguageId, type Source, sourceOf } from '../program/source.ts';

export interface LinkContent extends Source {
  title?: string;
}

export type Route =
  | { kind: 'none' }
  | { kind: 'sample'; id: string }
  | { kind: 'exercise'; id: string }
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

/** The part of a link from `#` on. */
export async function toHash({ code, title, language, input }: LinkContent): Promise<string> {
  // Version 1 wherever it will do, since every release reads it.
  const version = language === defaultLanguageId && !input ? 1 : 2;
  const fields =
    version === 1 ? { code, title } : { code, title, language, input: input || undefined };
  const compressed = new Blob([JSON.stringify(fields)])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(compressed).arrayBuffer());
  return `#code/${toBase64Url(bytes)}/v${version}`;
}

export const sampleHash = (id: string): string => `#sample/${id}`;
export const exerciseHash = (id: string): string => `#exercise/${id}`;

export async function readHash(hash: string): Promise<Route> {
  // Mail programs escape slashes, and a link may pick up the full stop of its sentence.
  const path = hash.replace(/%2F/gi, '/').replace(/^#|[.,;)/]+$/g, '');
  if (path === '') return { kind: 'none' };

  const [route, payload = '', ...rest] = path.split('/');
  if (route === 'sample' || route === 'exercise') return { kind: route, id: payload };
  if (route !== 'code') return broken('This link leads nowhere in LINQ Lab. It may be cut short.');

  const end = rest.join('/');
  if (end === '' || end === 'v') return cut;
  const linkVersion = Number(/^v(\d+)$/.exec(end)?.[1]);
  if (linkVersion > newestVersion) {
    return broken(
      `This link has a newer format (${end}) than this version of LINQ Lab reads. Update LINQ Lab to open it.`,
    );
  }
  return linkVersion >= 1 ? readPayload(payload, linkVersion) : damaged;
}
