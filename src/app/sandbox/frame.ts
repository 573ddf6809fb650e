import relaySource from './relay.ts?script';
import type { RelayReply, RelayRequest } from './relay.ts';

/** Scripts come only from the frame itself and from blobs; nothing may be fetched. */
const closedPolicy =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob: data:; worker-src blob:";
const networkPolicy = `${closedPolicy}; connect-src http: https: data: blob:`;

const pingIntervalMs = 1000;
/** Missed pings are counted, and not the time, so that a sleeping laptop is not taken for a crash. */
const maxMissedPings = 8;
/** A frame that has loaded answers at once, unless its script was not allowed to run. */
const maxMissedFirstPings = 3;

/** A frame inherits the Content Security Policy of its page, which can block it. */
export type FrameFailure = 'blocked' | 'crashed';

/**
 * A hidden frame that starts workers. Without `allow-same-origin` it has an origin of its own, so
 * code from a stranger's link cannot read what the app has stored.
 */
export class SandboxFrame {
  readonly #element = document.createElement('iframe');
  readonly #channel = new MessageChannel();
  #nextId = 0;
  #missedPings = 0;
  #state: 'loading' | 'loaded' | 'alive' | 'worker-failed' = 'loading';

  constructor(workerSource: string, allowNetwork: boolean) {
    const policy = allowNetwork ? networkPolicy : closedPolicy;
    const frame = this.#element;
    frame.hidden = true;
    frame.title = 'Sandbox';
    frame.sandbox.add('allow-scripts');
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}"><script>${relaySource}</script>`;
    frame.addEventListener(
      'load',
      () => {
        this.#state = 'loaded';
        this.#missedPings = 0;
        frame.contentWindow?.postMessage(workerSource, '*', [this.#channel.port2]);
      },
      { once: true },
    );
    this.#channel.port1.onmessage = ({ data }: MessageEvent<RelayReply>) => {
      this.#missedPings = 0;
      if (this.#state !== 'worker-failed') this.#state = data;
    };
    document.body.append(frame);
  }

  /** Starts a worker. Its port queues messages until it is ready for them. */
  spawn(): { port: MessagePort; terminate: () => void } {
    const id = this.#nextId++;
    const { port1: port, port2: workerPort } = new MessageChannel();
    this.#request({ type: 'spawn', id }, [workerPort]);
    return {
      port,
      terminate: () => {
        port.close();
        this.#request({ type: 'terminate', id });
      },
    };
  }

  /** A browser gives no sign when a frame's process dies, so ask. Returns how to stop asking. */
  watch(onFailure: (failure: FrameFailure) => void): () => void {
    const timer = setInterval(() => {
      const failure = this.#failureAfter(++this.#missedPings);
      if (failure) onFailure(failure);
      else this.#request({ type: 'ping' });
    }, pingIntervalMs);
    return () => clearInterval(timer);
  }

  remove(): void {
    this.#element.remove();
  }

  #failureAfter(missedPings: number): FrameFailure | undefined {
    switch (this.#state) {
      case 'worker-failed':
        return 'blocked';
      case 'loaded':
        return missedPings > maxMissedFirstPings ? 'blocked' : undefined;
      case 'loading':
        return missedPings > maxMissedPings ? 'blocked' : undefined;
      case 'alive':
        return missedPings > maxMissedPings ? 'crashed' : undefined;
    }
  }

  #request(request: RelayRequest, transfer: Transferable[] = []): void {
    this.#channel.port1.postMessage(request, transfer);
  }
}
