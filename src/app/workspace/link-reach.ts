/** Who can open a link to this host. */
export type LinkReach = 'this computer' | 'this network' | 'anyone';

const loopback = /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const privateAddress =
  /^(?:10\.\d+|192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01]))\.\d+\.\d+$|^\[f(?:[cd]..|e80):/;
const privateName = /^[\w-]+$|\.(?:local|lan|internal|home\.arpa)$/;

export function reachOf(url: string): LinkReach {
  const { hostname } = new URL(url);
  if (loopback.test(hostname)) return 'this computer';
  return privateAddress.test(hostname) || privateName.test(hostname) ? 'this network' : 'anyone';
}
