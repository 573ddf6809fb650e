// The engine against other libraries.
import { compareWithPeers } from '../engine/peers.ts';

export default function (): Promise<void> {
  return compareWithPeers(200_000, 4);
}
