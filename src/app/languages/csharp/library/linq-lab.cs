namespace LinqLab
{
    /// <summary>What LINQ Lab adds to every value.</summary>
    public static class Extensions
    {
        /// <summary>Shows the value in Results, and returns it. A query runs to be shown.</summary>
        public static T Dump<T>(this T value, string title = null);
    }

    /// <summary>The functions that LINQ Lab gives every snippet.</summary>
    public static class Functions
    {
        /// <summary>Times named functions against each other, and shows the medians: Bench(("Any", () => orders.Any()), …).</summary>
        public static void Bench(params (string Name, Func<object> Run)[] candidates);
        [Name("BenchWithTitle")] public static void Bench(string title, params (string Name, Func<object> Run)[] candidates);
    }

    /// <summary>How a chart is drawn.</summary>
    public enum ChartType { Bar, Line, Area, Scatter, Histogram }

    /// <summary>A chart. Dump it, alone or inside another value, to see it.</summary>
    [Pack("chart")] public sealed class Chart { }

    /// <summary>What LINQ Lab adds to every sequence.</summary>
    [Pack("chart")] public static class ChartExtensions
    {
        /// <summary>Runs the query and makes a chart of it, which a statement shows at once. x gives text, a number or a date, and y a number. Only a histogram may go without y. Not part of .NET.</summary>
        [Ignorable("Show"), WithArgumentTexts] public static Chart Chart<T>(this IEnumerable<T> source, Func<T, object> x, Func<T, object> y = null, ChartType type = ChartType.Bar, Func<T, object> series = null, string title = null, string xLabel = null, string yLabel = null);
    }
}
