import { onTestFinished, vi } from 'vitest';

/** UTC, one zone behind it and two ahead, with and without summer time. */
export const timeZones = ['UTC', 'America/New_York', 'Europe/Berlin', 'Asia/Tokyo'];

/** Sets the zone until the current test ends, also for the snippets that it runs. */
export function setTimeZone(zone: string): void {
  vi.stubEnv('TZ', zone);
  onTestFinished(() => void vi.unstubAllEnvs());
}
