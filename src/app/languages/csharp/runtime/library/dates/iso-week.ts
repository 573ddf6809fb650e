import { defineType } from '../../core/runtime-type.ts';
import { DateTime } from './date-time.ts';

/** A week belongs to the year that has its Thursday. Day 0 was a Monday. */
const thursdayOf = ({ dayNumber }: DateTime): DateTime =>
  DateTime.of(dayNumber - (dayNumber % 7) + 3);

defineType({
  name: 'System.Globalization.ISOWeek',
  kind: 'class',
  statics: {
    GetYear: (date: DateTime) => thursdayOf(date).Year,
    GetWeekOfYear: (date: DateTime) => Math.ceil(thursdayOf(date).DayOfYear / 7),
  },
});
