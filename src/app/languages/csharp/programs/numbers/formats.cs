using System.Globalization;

string[] formats = ["C", "C0", "N", "N2", "F1", "P", "P0", "E2", "G3", "0.00", "#,##0.##", "#.#", "000", "0.0%", "0,,.0M", "$#,##0.00;($#,##0.00);none", "0.0E+00", "(###) ###-####"];
foreach (var format in formats)
{
    Console.WriteLine($"{format}: {1234567.891.ToString(format)} | {(-0.125).ToString(format)} | {2.5m.ToString(format)} | {0.ToString(format)} | {5551234567L.ToString(format)}");
}
Console.WriteLine($"{2.5:F0} {3.5:F0} {1.005:F2} {1.005:0.00} {-0.001:F2} {-0.001m:F2} {0.1:G17} {0.1:F20} {255:X4} {-1:x} {5:B8} {-5:D3} {12.5,8:F1}|{7,-4}|");

foreach (var name in new[] { "", "en-GB", "en-IN", "de-DE", "fr-FR", "es-ES", "it-IT", "pt-BR", "nl-NL", "pl-PL", "ru-RU", "tr-TR", "sv-SE", "ja-JP", "zh-CN" })
{
    var culture = CultureInfo.GetCultureInfo(name);
    Console.WriteLine(string.Format(culture, "{0} {1:C} {2:N1} {3:P1} {4}", culture.EnglishName, -1234567.5m, 1234567.25, 0.256, -1.5));
}

var custom = (CultureInfo)CultureInfo.CurrentCulture.Clone();
custom.NumberFormat.CurrencySymbol = "Kč";
Console.WriteLine($"{5.ToString("C", custom)} {5:C} {1234.5.ToString("N", new NumberFormatInfo { NumberGroupSeparator = "_" })}");
Try(() => CultureInfo.InvariantCulture.NumberFormat.CurrencySymbol = "x");
Try(() => custom.NumberFormat.NumberDecimalDigits = 100);

CultureInfo.CurrentCulture = new CultureInfo("de-DE");
Console.WriteLine($"{CultureInfo.CurrentCulture} {1.5} {1.5m} " + 2.5f + " " + double.Parse("1.234,5") + " " + 1.5.ToString(CultureInfo.InvariantCulture));

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
