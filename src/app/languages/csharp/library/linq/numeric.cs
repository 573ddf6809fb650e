namespace System.Linq
{
    public static partial class Enumerable
    {
        /// <summary>Adds the numbers up, and leaves out nulls. It throws OverflowException if a total of integers does not fit their type.</summary>
        [Name("SumOfNumbers")] public static int Sum([Typed] this IEnumerable<int> source);
        [Name("SumOfNumbers")] public static long Sum([Typed] this IEnumerable<long> source);
        [Name("SumOfNumbers")] public static float Sum([Typed] this IEnumerable<float> source);
        [Name("SumOfNumbers")] public static double Sum([Typed] this IEnumerable<double> source);
        [Name("SumOfNumbers")] public static decimal Sum([Typed] this IEnumerable<decimal> source);
        [Name("SumOfNumbers")] public static int? Sum([Typed] this IEnumerable<int?> source);
        [Name("SumOfNumbers")] public static long? Sum([Typed] this IEnumerable<long?> source);
        [Name("SumOfNumbers")] public static float? Sum([Typed] this IEnumerable<float?> source);
        [Name("SumOfNumbers")] public static double? Sum([Typed] this IEnumerable<double?> source);
        [Name("SumOfNumbers")] public static decimal? Sum([Typed] this IEnumerable<decimal?> source);
        [Name("SumOfSelected")] public static int Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, int> selector);
        [Name("SumOfSelected")] public static long Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, long> selector);
        [Name("SumOfSelected")] public static float Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, float> selector);
        [Name("SumOfSelected")] public static double Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, double> selector);
        [Name("SumOfSelected")] public static decimal Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, decimal> selector);
        [Name("SumOfSelected")] public static int? Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, int?> selector);
        [Name("SumOfSelected")] public static long? Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, long?> selector);
        [Name("SumOfSelected")] public static float? Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, float?> selector);
        [Name("SumOfSelected")] public static double? Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, double?> selector);
        [Name("SumOfSelected")] public static decimal? Sum<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, decimal?> selector);

        /// <summary>Gives the mean, and leaves out nulls. With no numbers it gives null if their type allows, and otherwise throws InvalidOperationException.</summary>
        [Name("AverageOfNumbers")] public static double Average([Typed] this IEnumerable<int> source);
        [Name("AverageOfNumbers")] public static double Average([Typed] this IEnumerable<long> source);
        [Name("AverageOfNumbers")] public static float Average([Typed] this IEnumerable<float> source);
        [Name("AverageOfNumbers")] public static double Average([Typed] this IEnumerable<double> source);
        [Name("AverageOfNumbers")] public static decimal Average([Typed] this IEnumerable<decimal> source);
        [Name("AverageOfNumbers")] public static double? Average([Typed] this IEnumerable<int?> source);
        [Name("AverageOfNumbers")] public static double? Average([Typed] this IEnumerable<long?> source);
        [Name("AverageOfNumbers")] public static float? Average([Typed] this IEnumerable<float?> source);
        [Name("AverageOfNumbers")] public static double? Average([Typed] this IEnumerable<double?> source);
        [Name("AverageOfNumbers")] public static decimal? Average([Typed] this IEnumerable<decimal?> source);
        [Name("AverageOfSelected")] public static double Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, int> selector);
        [Name("AverageOfSelected")] public static double Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, long> selector);
        [Name("AverageOfSelected")] public static float Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, float> selector);
        [Name("AverageOfSelected")] public static double Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, double> selector);
        [Name("AverageOfSelected")] public static decimal Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, decimal> selector);
        [Name("AverageOfSelected")] public static double? Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, int?> selector);
        [Name("AverageOfSelected")] public static double? Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, long?> selector);
        [Name("AverageOfSelected")] public static float? Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, float?> selector);
        [Name("AverageOfSelected")] public static double? Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, double?> selector);
        [Name("AverageOfSelected")] public static decimal? Average<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, decimal?> selector);

        /// <summary>Gives the least value. With no values it gives null if their type allows, and otherwise throws InvalidOperationException.</summary>
        [Name("MinOfNumbers")] public static int Min([Typed] this IEnumerable<int> source);
        [Name("MinOfNumbers")] public static long Min([Typed] this IEnumerable<long> source);
        [Name("MinOfNumbers")] public static int? Min([Typed] this IEnumerable<int?> source);
        [Name("MinOfNumbers")] public static long? Min([Typed] this IEnumerable<long?> source);
        [Name("MinOfNumbers")] public static float Min([Typed] this IEnumerable<float> source);
        [Name("MinOfNumbers")] public static float? Min([Typed] this IEnumerable<float?> source);
        [Name("MinOfNumbers")] public static double Min([Typed] this IEnumerable<double> source);
        [Name("MinOfNumbers")] public static double? Min([Typed] this IEnumerable<double?> source);
        [Name("MinOfNumbers")] public static decimal Min([Typed] this IEnumerable<decimal> source);
        [Name("MinOfNumbers")] public static decimal? Min([Typed] this IEnumerable<decimal?> source);
        public static TSource Min<TSource>(this IEnumerable<TSource> source);
        public static TSource Min<TSource>(this IEnumerable<TSource> source, IComparer<TSource> comparer);
        [Name("MinOfSelected")] public static int Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, int> selector);
        [Name("MinOfSelected")] public static int? Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, int?> selector);
        [Name("MinOfSelected")] public static long Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, long> selector);
        [Name("MinOfSelected")] public static long? Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, long?> selector);
        [Name("MinOfSelected")] public static float Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, float> selector);
        [Name("MinOfSelected")] public static float? Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, float?> selector);
        [Name("MinOfSelected")] public static double Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, double> selector);
        [Name("MinOfSelected")] public static double? Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, double?> selector);
        [Name("MinOfSelected")] public static decimal Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, decimal> selector);
        [Name("MinOfSelected")] public static decimal? Min<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, decimal?> selector);
        [Name("MinOf")] public static TResult Min<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector);

        /// <summary>Gives the greatest value. With no values it gives null if their type allows, and otherwise throws InvalidOperationException.</summary>
        [Name("MaxOfNumbers")] public static int Max([Typed] this IEnumerable<int> source);
        [Name("MaxOfNumbers")] public static long Max([Typed] this IEnumerable<long> source);
        [Name("MaxOfNumbers")] public static int? Max([Typed] this IEnumerable<int?> source);
        [Name("MaxOfNumbers")] public static long? Max([Typed] this IEnumerable<long?> source);
        [Name("MaxOfNumbers")] public static double Max([Typed] this IEnumerable<double> source);
        [Name("MaxOfNumbers")] public static double? Max([Typed] this IEnumerable<double?> source);
        [Name("MaxOfNumbers")] public static float Max([Typed] this IEnumerable<float> source);
        [Name("MaxOfNumbers")] public static float? Max([Typed] this IEnumerable<float?> source);
        [Name("MaxOfNumbers")] public static decimal Max([Typed] this IEnumerable<decimal> source);
        [Name("MaxOfNumbers")] public static decimal? Max([Typed] this IEnumerable<decimal?> source);
        public static TSource Max<TSource>(this IEnumerable<TSource> source);
        public static TSource Max<TSource>(this IEnumerable<TSource> source, IComparer<TSource> comparer);
        [Name("MaxOfSelected")] public static int Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, int> selector);
        [Name("MaxOfSelected")] public static int? Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, int?> selector);
        [Name("MaxOfSelected")] public static long Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, long> selector);
        [Name("MaxOfSelected")] public static long? Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, long?> selector);
        [Name("MaxOfSelected")] public static float Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, float> selector);
        [Name("MaxOfSelected")] public static float? Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, float?> selector);
        [Name("MaxOfSelected")] public static double Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, double> selector);
        [Name("MaxOfSelected")] public static double? Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, double?> selector);
        [Name("MaxOfSelected")] public static decimal Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, decimal> selector);
        [Name("MaxOfSelected")] public static decimal? Max<TSource>(this IEnumerable<TSource> source, [Typed] Func<TSource, decimal?> selector);
        [Name("MaxOf")] public static TResult Max<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector);

        /// <summary>Gives the first element that has the least key.</summary>
        public static TSource MinBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static TSource MinBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);

        /// <summary>Gives the first element that has the greatest key.</summary>
        public static TSource MaxBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static TSource MaxBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);
    }
}
