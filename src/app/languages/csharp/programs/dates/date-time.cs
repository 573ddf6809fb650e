using System.Globalization;

var date = new DateTime(2024, 1, 31, 15, 4, 5, 60);
Console.WriteLine($"{date} {date.Ticks} {date.DayOfWeek} {date.DayOfYear} {date.Kind} {date.TimeOfDay} {date.GetHashCode()}");
Console.WriteLine($"{date.AddMonths(1):d} {date.AddMonths(-2):d} {date.AddMonths(1).AddYears(1):d} {date.AddDays(-0.3):o} {date.AddSeconds(1.23456789):o}");
Console.WriteLine($"{DateTime.MinValue:o} {DateTime.MaxValue:o} {DateTime.MaxValue.GetHashCode()} {default(DateTime)} {DateTime.UnixEpoch:o}");
Console.WriteLine($"{date - date.Date} {date > date.Date} {date == date.AddTicks(0)} {date.CompareTo(DateTime.MaxValue)} {date.Equals((object)date)}");
Console.WriteLine($"{date.ToUniversalTime():o} {date.ToLocalTime():o} {ISOWeek.GetWeekOfYear(new DateTime(2021, 1, 3))} {ISOWeek.GetYear(new DateTime(2024, 12, 30))}");
DateTime? none = null;
Console.WriteLine($"{none < date} {none - date} {(DateTime?)date - date} {new[] { date, date.Date, date }.Distinct().Min():s}");

long sum = 0;
for (var day = DateTime.MinValue; day.Year < 9999; day = day.AddDays(97))
    sum += day.Year * 31 + day.Month * 7 + day.Day + new DateTime(day.Year, day.Month, day.Day).DayOfYear;
Console.WriteLine(sum);

foreach (var format in "d D f F g G m o r s t T u U y q %d %y".Split(' ')) Show(() => date.ToString(format));
foreach (var format in new[] { "yyyyy yyy yy y", "M MM MMM MMMM", "h hh H t tt", "s.f s.FFFF", "s.F", "z zz zzz K g", "'a''b' \\d \"x\"", "'open", "ffffffff", "YYYY-MM-DD" })
    Show(() => date.ToString(format));
foreach (var name in new[] { "", "en-GB", "de-DE", "fr-FR", "es-ES", "ru-RU", "pl-PL", "sv-SE", "ja-JP" })
{
    var culture = new CultureInfo(name);
    Console.WriteLine(string.Join(" | ", new[] { "G", "D", "m", "y", "d MMM", "MMM", "MMMM", "dd/MM tt" }.Select(format => date.ToString(format, culture))));
}
Console.WriteLine(CultureInfo.CurrentCulture.DateTimeFormat.GetMonthName(3));

Show(() => new DateTime(2023, 2, 29));
Show(() => new DateTime(2023, 2, 1, 24, 0, 0));
Show(() => new DateTime(2023, 2, 1, 1, 0, 0, 1000));
Show(() => new DateTime(-1));
Show(() => DateTime.MaxValue.AddDays(1));
Show(() => DateTime.MinValue - TimeSpan.FromDays(1));
Show(() => date.AddDays(1e10));
Show(() => date.AddMonths(100000));
Show(() => date.AddYears(9000));
Show(() => date.AddYears(90000));
Show(() => DateTime.DaysInMonth(2023, 13));
Show(() => DateTime.IsLeapYear(0));
Show(() => CultureInfo.CurrentCulture.DateTimeFormat.GetMonthName(0));
Show(() => date.CompareTo("x"));

void Show(Func<object> get)
{
    try { Console.WriteLine(get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
