import { Check, Copy, Share2 } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button, Dialog, Popover } from 'react-aria-components';
import { IconButton } from '../ui/controls.tsx';
import { NeededFilesNote } from './needed-files-note.tsx';
import { reachOf } from '../workspace/link-reach.ts';
import { safeLinkLength } from '../workspace/links.ts';
import {
  closeShare,
  copy,
  share,
  type SharedLink,
  toEmbedMarkup,
  toMarkdown,
  useShare,
} from '../workspace/share.ts';
import './share-button.css';
import { StandaloneButton } from './standalone-button.tsx';

function CopyField({ name, text }: { name: string; text: string }): ReactNode {
  const copied = useShare(state => state.copied === name);
  return (
    <div className="share-field">
      <span aria-hidden>{name}</span>
      <input
        className="input"
        aria-label={name}
        readOnly
        value={text}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <IconButton
        label={`Copy ${name}`}
        icon={copied ? Check : Copy}
        onPress={() => void copy(name, text)}
      />
    </div>
  );
}

function ReachNote({ url }: { url: string }): ReactNode {
  const reach = reachOf(url);
  if (reach === 'anyone') return null;
  return (
    <p className="callout" data-tone="warning">
      This link works only on {reach}, because it leads to {new URL(url).hostname}. For anyone else,
      put LINQ Lab on a public host, or download the snippet and send the file.
    </p>
  );
}

function LinkDetails({ link }: { link: SharedLink }): ReactNode {
  const copied = useShare(state => state.copied);
  return (
    <Dialog className="share" aria-label="Link to this snippet">
      <strong role="alert">
        {copied ? `${copied} copied` : 'The browser would not copy it: select the text below.'}
      </strong>
      <p>The link holds the code itself, as it is now. Nothing is uploaded.</p>
      <ReachNote url={link.url} />
      {link.url.length > safeLinkLength && (
        <p className="callout" data-tone="warning">
          This link is {link.url.length.toLocaleString('en')} characters long. Some chat and mail
          programs cut links above 2,000 characters; a downloaded file is safer.
        </p>
      )}
      <NeededFilesNote source={link.source} />
      <CopyField name="Link" text={link.url} />
      <CopyField name="Markdown" text={toMarkdown(link)} />
      <CopyField name="Embed" text={toEmbedMarkup(link)} />
      <StandaloneButton key={link.url} source={link.source} />
    </Dialog>
  );
}

export function ShareButton(): ReactNode {
  const link = useShare(state => state.link);
  const button = useRef<HTMLButtonElement>(null);
  return (
    <>
      <Button ref={button} className="button" aria-label="Share" onPress={() => void share()}>
        <Share2 /> <span className="wide-only">Share</span>
      </Button>
      <Popover
        className="popover"
        triggerRef={button}
        placement="bottom end"
        isNonModal
        isOpen={link !== undefined}
        onOpenChange={closeShare}
      >
        {link && <LinkDetails link={link} />}
      </Popover>
    </>
  );
}
