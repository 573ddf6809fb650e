using System.Diagnostics;

var span = new TimeSpan(1, 2, 3, 4, 50);
Console.WriteLine($"{span} {span:g} {span:G} {-span:c} {span:dd\\.hh\\:mm} {span.TotalHours} {span.Milliseconds} {span * 1.5} {span / 7} {span / TimeSpan.FromHours(1)}");
Console.WriteLine($"{TimeSpan.FromDays(1.1)} {TimeSpan.FromSeconds(90)} {TimeSpan.FromHours(1, 30)} {TimeSpan.FromMilliseconds(0.5)} {TimeSpan.MinValue} {new TimeSpan(25, 61, 0)}");
Show(() => span.ToString("hh:mm"));
Show(() => TimeSpan.MaxValue + span);
Show(() => TimeSpan.FromDays(1e20));
Show(() => TimeSpan.FromDays(int.MaxValue));
Show(() => TimeSpan.FromDays(double.NaN));

var day = new DateOnly(2024, 2, 29);
var time = new TimeOnly(23, 30, 15);
var (year, month, _) = day;
Console.WriteLine($"{day} {day.AddYears(1):D} {day.DayNumber} {day.DayOfWeek} {year} {month} {day.ToDateTime(time):s} {day < day.AddDays(1)}");
Console.WriteLine($"{time} {time.AddHours(1):T} {time.AddMinutes(-1500.5):o} {new TimeOnly(1, 0) - time} {time.IsBetween(new(22, 0), new(2, 0))}");
foreach (var format in new[] { "o", "r", "s", "yyyy HH", "d/M", "HH:mm" })
{
    Show(() => day.ToString(format));
    Show(() => time.ToString(format));
}
Show(() => DateOnly.MaxValue.AddDays(1));

var moment = new DateTimeOffset(2024, 3, 1, 1, 30, 0, TimeSpan.FromHours(5.5));
Console.WriteLine($"{moment} {moment:o} {moment:u} {moment:r} {moment:G} {moment.UtcDateTime:o} {moment.ToOffset(TimeSpan.FromHours(-8))} {moment.AddMonths(1).Day}");
Console.WriteLine($"{moment == moment.ToUniversalTime()} {moment.ToUnixTimeSeconds()} {DateTimeOffset.FromUnixTimeMilliseconds(-1):o} {moment - new DateTime(2024, 1, 1)}");
Show(() => moment.ToOffset(TimeSpan.FromHours(15)));
Show(() => new DateTimeOffset(DateTime.UtcNow, TimeSpan.FromHours(1)));

var watch = Stopwatch.StartNew();
watch.Stop();
var elapsed = watch.Elapsed;
Console.WriteLine($"{watch.IsRunning} {watch.Elapsed == elapsed} {new Stopwatch()}");

void Show(Func<object> get)
{
    try { Console.WriteLine(get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
