// The engine against other libraries, on more data than the processor's caches hold.
import { compareWithPeers } from '../engine/peers.ts';

export default function (): Promise<void> {
  return compareWithPeers(2_000_000, 3);
}
