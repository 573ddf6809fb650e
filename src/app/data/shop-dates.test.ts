import { afterEach, expect, test, vi } from 'vitest';
import { formatDate, formatIsoDate } from '../../dump/table/dates.ts';
import { createShop } from './shop.ts';

afterEach(() => vi.unstubAllEnvs());

test.each(['UTC', 'America/New_York', 'Europe/Berlin', 'Asia/Tokyo'])(
  'every date of the orders is shown and exported as the same day in %s',
  zone => {
    vi.stubEnv('TZ', zone);
    const dates = createShop().orders.flatMap(({ date, shippedDate }) => [
      date,
      shippedDate ?? date,
    ]);
    const wrong = [...new Set(dates.map(Number))].filter(time => {
      const day = new Date(time).toISOString().slice(0, 10);
      return !formatDate(time).startsWith(day) || !formatIsoDate(time).startsWith(day);
    });
    expect(wrong).toEqual([]);
  },
);
