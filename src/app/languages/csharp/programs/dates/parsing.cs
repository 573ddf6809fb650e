using System.Globalization;

string[] spellings =
[
    "", "abc", "12", "2023", "20230105", "2023-13-01", "2023-02-30", "31/12/2023", "1/2/3", "1/2/49", "1/2/50", "001/2/3", "2023-05", "5/2023",
    "1.2.2023", "1 2 2023", "1//2/2023", "1_2_2023", "1/2/2023/4", "1/2023/2", "May", "May 2023", "2023 May 5", "5 may 23", "45 May 5", "5-May-2023",
    "May 5th, 2023", "Sept 5 2023", "May. 5, 2023", "Mon, 5 May 2023", "Friday, May 5, 2023 4:05:06 PM", "Fri, 05 May 2023 10:30:00 GMT",
    "1/2/2023 10", "10:30 1/2/2023", "1/2/2023 12am", "1/2/2023 9.30 pm", "1/2/2023 9PM -05:00", "1/2/2023 - 10:30", "1/2/2023 13 PM", "1/2/2023 13:00 AM", "1/2/2023 25:00", "1/2/2023 at 10:30", "1/2/2023T10:30",
    "2023-01-05T10", "2023-01-05T10:30", "2023-01-05T1:3:5", "2023-01-05T10:30:15.123456789Z", "2023-01-05T10:30:00-05:00", "2023-01-05 10:30 +0230",
    "2023-01-05 10:30-15:00", "2023-01-05 10:30 UTC", "2023-01-05Z", "2023-01-05+02:00",
];
foreach (var text in spellings) Show(() => DateTime.Parse(text).ToString("o"));
foreach (var (text, culture) in new[] { ("31/12/2023", "en-GB"), ("1.2.23 14:00", "de-DE"), ("3. März 2023", "de-DE"), ("5 de mayo de 2023", "es-ES"), ("23-01-05", "sv-SE"), ("1/2/2023", "sv-SE") })
    Show(() => DateTime.Parse(text, new CultureInfo(culture)).ToString("o"));

(string, string)[] exact =
[
    ("2023-1-5", "yyyy-MM-dd"), ("2023-1-5", "yyyy-M-d"), ("2023-13-05", "yyyy-MM-dd"), ("20230105", "yyyyMMdd"), ("2023", "yyyy"), ("05 JAN 23", "dd MMM yy"),
    ("2023 12", "yyyy hh"), ("2023 13", "yyyy hh"), ("2023 1:05 pm", "yyyy h:mm tt"), ("2023 1 PM", "yyyy H tt"), ("Mon 2023-01-05", "ddd yyyy-MM-dd"), ("5 6", "d d"),
    ("2023 10", "yyyy ss.FFF"), ("2023-01-05T10:30:00Z", "yyyy-MM-ddTHH:mm:ssZ"), ("2023 +0200", "yyyy zzz"), ("2023-01-05T10:30:00.0000000Z", "o"),
    ("Thu, 05 Jan 2023 10:30:00 GMT", "r"), ("01/05/2023", "d"), (" 2023", "yyyy"), ("1", ""), ("1", "q"),
];
foreach (var (text, format) in exact) Show(() => DateTime.ParseExact(text, format, CultureInfo.InvariantCulture).ToString("o"));
foreach (var style in new[] { DateTimeStyles.AssumeUniversal, DateTimeStyles.AssumeLocal, DateTimeStyles.AdjustToUniversal, DateTimeStyles.RoundtripKind })
    Console.WriteLine($"{DateTime.Parse("2023-01-05", null, style).Kind} {DateTime.Parse("2023-01-05T10:00Z", null, style).Kind}");
Console.WriteLine($"{DateTime.TryParse(null, out var failed)} {failed} {Convert.ToDateTime("1/2/2023")} {DateTime.Parse("4:30 PM").TimeOfDay}");
Console.WriteLine($"{DateTime.TryParseExact("5.1.2023", ["yyyy", "d.M.yyyy"], null, DateTimeStyles.None, out var found)} {found}");
Console.WriteLine(DateTimeOffset.Parse("2023-01-05 10:30 -03:30"));

foreach (var text in new[] { "x", "2023-02-28", "2023-01-05 10:30", "2023-01-05T10:30:00", "10:30", "25:00" })
{
    Show(() => DateOnly.Parse(text));
    Show(() => TimeOnly.Parse(text));
}
foreach (var text in new[] { "x", "5", "1:2", "24:00", "25:00:00", "1:60", "1.2:3", "1:2:3:4.5", "1:2:3.12345678", "1.5", " -1:2 ", "99999999" })
    Show(() => TimeSpan.Parse(text));
foreach (var text in new[] { "3:45", "03:45", "63:45", "03:45x" }) Show(() => TimeSpan.ParseExact(text, @"mm\:ss", null));

void Show(Func<object> get)
{
    try { Console.WriteLine(get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
