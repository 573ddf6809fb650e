import { create } from 'zustand';
import { isOversized, sizeLimitText } from '../program/size-limit.ts';
import { copyText } from '../ui/clipboard.ts';
import { notify } from '../ui/notices.ts';
import { toHash } from './links.ts';
import { untitled, useWorkspace } from './store.ts';
import { type Source, sourceOf } from '../program/source.ts';

export interface SharedLink {
  url: string;
  embedUrl: string;
  title: string;
  source: Source;
}

interface ShareState {
  link?: SharedLink;
  /** The name of what is now on the clipboard; missing if the browser refused it. */
  copied?: string;
}

export const useShare = create<ShareState>(() => ({}));

export async function copy(name: string, text: string): Promise<void> {
  useShare.setState({ copied: (await copyText(text)) ? name : undefined });
}

export async function share(): Promise<void> {
  const { document } = useWorkspace.getState();
  const { title } = document;
  const source = sourceOf(document);
  if (isOversized(source.code + (source.input ?? ''))) {
    const text = `No link was made: this code is over ${sizeLimitText}. Download it instead.`;
    return notify({ key: 'share', tone: 'problem', text });
  }
  const hash = toHash({ ...source, title: title === untitled ? undefined : title });
  const app = location.origin + location.pathname;
  const link = { url: app + hash, embedUrl: `${app}?embed${hash}`, title, source };
  await copy('Link', link.url);
  useShare.setState({ link });
}

export const closeShare = (): void => useShare.setState({ link: undefined });

export function toMarkdown({ title, url }: SharedLink): string {
  return `[${title.replace(/[\\`*_[\]<>&|~]/g, '\\$&')}](${url.replace(/[()]/g, '\\$&')})`;
}

export function toEmbedMarkup({ title, embedUrl }: SharedLink): string {
  const escape = (text: string): string =>
    text.replace(/[&"<>]/g, character => `&#${character.charCodeAt(0)};`);
  return `<iframe src="${escape(embedUrl)}" title="${escape(title)}" width="100%" height="480" loading="lazy"></iframe>`;
}
