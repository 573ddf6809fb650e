// What LINQ Lab gives a snippet, in real C#. record-samples.ts adds the data sets and the samples.
global using LinqLab;
global using static LinqLab.Data;

using System.Collections;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Xml.Linq;

namespace LinqLab
{
    public enum ChartType { Bar, Line, Area, Scatter, Histogram }

    /// <summary>.NET draws no charts and its times are its own, so these are only compiled.</summary>
    public sealed class Chart
    {
        public Chart Dump(string title = null) => this;
    }

    public static class Extensions
    {
        public static Chart Chart<T>(this IEnumerable<T> source, Func<T, object> x, Func<T, object> y = null, ChartType type = ChartType.Bar,
            Func<T, object> series = null, string title = null, string xLabel = null, string yLabel = null) => new();

        /// <summary>Writes [title, value] as one line of JSON, after a record separator.</summary>
        public static T Dump<T>(this T value, string title = null)
        {
            Console.WriteLine("\u001e" + JsonSerializer.Serialize(new[] { title, Plain(value) }));
            return value;
        }

        /// <summary>The counterpart of `toComparable` in the samples' tests.</summary>
        static object Plain(object value) => value switch
        {
            null or string or bool or int or long or double or decimal => value,
            char or Enum or XObject or XName => value.ToString(),
            DateTime time => time.ToString("s"),
            DateOnly day => day.ToString("O"),
            Exception error => new { error = $"{error.GetType()}: {error.Message}" },
            ITuple tuple => Enumerable.Range(0, tuple.Length).Select(i => Plain(tuple[i])).ToList(),
            IEnumerable items when Implemented(value, typeof(IGrouping<,>)) is Type grouping =>
                new { key = Plain(grouping.GetProperty("Key").GetValue(value)), items = Items(items) },
            IEnumerable items => Items(items),
            _ when Implemented(value, typeof(IAsyncEnumerable<>)) is Type stream => Items(Await(value, stream)),
            _ => value.GetType().GetProperties().ToDictionary(p => p.Name, p => Plain(p.GetValue(value))),
        };

        static List<object> Items(IEnumerable items) => items.Cast<object>().Select(Plain).ToList();

        static Type Implemented(object value, Type definition) => value.GetType().GetInterfaces()
            .FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == definition);

        static IEnumerable Await(object value, Type stream) => (IEnumerable)typeof(TaskAsyncEnumerableExtensions)
            .GetMethod(nameof(TaskAsyncEnumerableExtensions.ToBlockingEnumerable))
            .MakeGenericMethod(stream.GenericTypeArguments)
            .Invoke(null, [value, CancellationToken.None]);
    }

    public static partial class Data
    {
        static readonly Dictionary<string, object> loaded = [];

        public static List<T> Load<T>(string name, string json)
        {
            if (!loaded.ContainsKey(name))
                loaded[name] = JsonSerializer.Deserialize<List<T>>(json, JsonSerializerOptions.Web);
            return (List<T>)loaded[name];
        }

        public static void Bench(string title, params (string Name, Func<object> Run)[] candidates) { }

        /// <summary>Runs a sample on fresh data, after a group separator.</summary>
        public static async Task RunSample(Func<Task> sample)
        {
            loaded.Clear();
            Console.Write("\u001d");
            await sample();
        }
    }
}
