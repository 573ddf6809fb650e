/** A version 4 UUID, as RFC 9562 lays it out. */
function randomUuid(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  const hex = Array.from(bytes, byte => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** Browsers give `crypto.randomUUID` only to secure origins, and the sandbox has no origin. */
export function provideRandomUuid(): void {
  if (!('randomUUID' in crypto)) Object.assign(crypto, { randomUUID: randomUuid });
}
