// Prints the C# runtime's globalization/cultures.json: `dotnet run record-cultures.cs`.
// The first row is the invariant culture. The others hold only what differs from it.
#:property PublishAot=false
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

string[] names = [
    "", "en-US", "en-GB", "en-AU", "en-CA", "en-IN", "de-DE", "fr-FR", "es-ES", "es-MX", "it-IT",
    "pt-BR", "pt-PT", "nl-NL", "pl-PL", "ru-RU", "uk-UA", "tr-TR", "sv-SE", "ja-JP", "zh-CN",
];
string[] leftOut = ["Calendar", "DigitSubstitution", "NativeDigits", "ShortestDayNames"];

Dictionary<string, object> Settings(object format) => format.GetType().GetProperties()
    .Where(property => property.CanWrite && !leftOut.Contains(property.Name))
    .ToDictionary(property => property.Name, property => property.GetValue(format)!);

Dictionary<string, object> Differences(CultureInfo culture, Func<CultureInfo, object> format)
{
    var invariant = Settings(format(CultureInfo.InvariantCulture));
    return Settings(format(culture))
        .Where(it => culture.Name == "" || JsonSerializer.Serialize(it.Value) != JsonSerializer.Serialize(invariant[it.Key]))
        .ToDictionary();
}

var rows = names.Select(name => new CultureInfo(name)).Select(culture => new
{
    name = culture.Name,
    englishName = culture.EnglishName,
    nativeName = culture.NativeName,
    era = culture.DateTimeFormat.GetEraName(1),
    numbers = Differences(culture, it => it.NumberFormat),
    dates = Differences(culture, it => it.DateTimeFormat),
});
Console.WriteLine(JsonSerializer.Serialize(rows, new JsonSerializerOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));
