// A calendar from Range
//
// Whatever can be numbered can be made from a range. Here
// the months give their days, and SelectMany strings those
// into a year.

var year = 2012;

int DaysIn(int month) => DateTime.DaysInMonth(year, month);

var days = Enumerable.Range(1, 12)
    .SelectMany(
        month => Enumerable.Range(1, DaysIn(month)),
        (month, day) => new DateOnly(year, month, day))
    .ToList();

days.Count.Dump($"Days in {year}");

days
    .Where(d => d.DayOfWeek == DayOfWeek.Friday && d.Day == 13)
    .Dump("Friday the 13th");

// Try: count the days of each weekday, with
// CountBy(d => d.DayOfWeek).
