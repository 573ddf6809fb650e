import relaySource from './relay.ts?script';
import type { RelayRequest } from './relay.ts';

/** Scripts come only from the frame itself and from blobs; nothing may be fetched. */
const closedPolicy =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob: data:; worker-src blob:";
const networkPolicy = `${closedPolicy}; connect-src http: https: data: blob:`;

const pingIntervalMs = 1000;
/** Counted, not timed, so that a sleeping laptop is not taken for a crash. */
const maxMissedPings = 8;

/**
 * A hidden frame that starts workers. Without `allow-same-origin` it has an origin of its own, so
 * code from a stranger's link cannot read what the app has stored.
 */
export class SandboxFrame {
  readonly #element = document.createElement('iframe');
  readonly #channel = new MessageChannel();
  #nextId = 0;
  #missedPings = 0;

  constructor(workerSource: string, allowNetwork: boolean) {
    const policy = allowNetwork ? networkPolicy : closedPolicy;
    const frame = this.#element;
    frame.hidden = true;
    frame.title = 'Sandbox';
    frame.sandbox.add('allow-scripts');
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}"><script>${relaySource}</script>`;
    frame.addEventListener(
      'load',
      () => frame.contentWindow?.postMessage(workerSource, '*', [this.#channel.port2]),
      { once: true },
    );
    this.#channel.port1.onmessage = () => (this.#missedPings = 0);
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
  watch(onCrash: () => void): () => void {
    const timer = setInterval(() => {
      if (++this.#missedPings > maxMissedPings) onCrash();
      else this.#request({ type: 'ping' });
    }, pingIntervalMs);
    return () => clearInterval(timer);
  }

  remove(): void {
    this.#element.remove();
  }

  #request(request: RelayRequest, transfer: Transferable[] = []): void {
    this.#channel.port1.postMessage(request, transfer);
  }
}
