// A calendar from range
//
// Whatever can be numbered can be made from a range. Here
// the months give their days, and selectMany strings those
// into a year.

const year = 2012;

// JavaScript counts months from 0, and takes day 0 for the
// last day of the month before. C# has
// DateTime.DaysInMonth.
const daysIn = (month: number) =>
  new Date(year, month + 1, 0).getDate();

const days = Enumerable.range(0, 12)
  .selectMany(
    month => Enumerable.range(1, daysIn(month)),
    (month, day) => new Date(year, month, day),
  )
  .toList();

days.count().dump(`Days in ${year}`);

days
  .where(d => d.getDay() === 5 && d.getDate() === 13)
  .dump('Friday the 13th');

// Try: count the days of each weekday, with countBy(d =>
// d.getDay()).
