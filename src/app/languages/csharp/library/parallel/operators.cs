namespace System.Linq
{
    public static partial class ParallelEnumerable
    {
        /// <summary>Keeps the elements that pass a test.</summary>
        public static ParallelQuery<TSource> Where<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        public static ParallelQuery<TSource> Where<TSource>(this ParallelQuery<TSource> source, Func<TSource, int, bool> predicate);
        /// <summary>Keeps the elements of a type.</summary>
        public static ParallelQuery<TResult> OfType<TResult>(this ParallelQuery source);
        /// <summary>Casts each element to a type.</summary>
        public static ParallelQuery<TResult> Cast<TResult>(this ParallelQuery source);
        /// <summary>Transforms each element.</summary>
        public static ParallelQuery<TResult> Select<TSource, TResult>(this ParallelQuery<TSource> source, Func<TSource, TResult> selector);
        public static ParallelQuery<TResult> Select<TSource, TResult>(this ParallelQuery<TSource> source, Func<TSource, int, TResult> selector);
        /// <summary>Makes a sequence of each element, and joins those into one.</summary>
        public static ParallelQuery<TResult> SelectMany<TSource, TResult>(this ParallelQuery<TSource> source, Func<TSource, IEnumerable<TResult>> selector);
        public static ParallelQuery<TResult> SelectMany<TSource, TResult>(this ParallelQuery<TSource> source, Func<TSource, int, IEnumerable<TResult>> selector);
        [Name("SelectManyResults")] public static ParallelQuery<TResult> SelectMany<TSource, TCollection, TResult>(this ParallelQuery<TSource> source, Func<TSource, int, IEnumerable<TCollection>> collectionSelector, Func<TSource, TCollection, TResult> resultSelector);
        [Name("SelectManyResults")] public static ParallelQuery<TResult> SelectMany<TSource, TCollection, TResult>(this ParallelQuery<TSource> source, Func<TSource, IEnumerable<TCollection>> collectionSelector, Func<TSource, TCollection, TResult> resultSelector);
        /// <summary>Combines two parallel queries by position. Order both first.</summary>
        public static ParallelQuery<TResult> Zip<TFirst, TSecond, TResult>(this ParallelQuery<TFirst> first, ParallelQuery<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector);
        [Name("RefuseSequence")] public static ParallelQuery<TResult> Zip<TFirst, TSecond, TResult>(this ParallelQuery<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector);
        /// <summary>Takes a number of elements: any of them, unless the query is ordered.</summary>
        public static ParallelQuery<TSource> Take<TSource>(this ParallelQuery<TSource> source, int count);
        /// <summary>Takes elements until one fails a test. Order the query first.</summary>
        public static ParallelQuery<TSource> TakeWhile<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        public static ParallelQuery<TSource> TakeWhile<TSource>(this ParallelQuery<TSource> source, Func<TSource, int, bool> predicate);
        /// <summary>Leaves out a number of elements: any of them, unless the query is ordered.</summary>
        public static ParallelQuery<TSource> Skip<TSource>(this ParallelQuery<TSource> source, int count);
        /// <summary>Leaves out elements until one fails a test. Order the query first.</summary>
        public static ParallelQuery<TSource> SkipWhile<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        public static ParallelQuery<TSource> SkipWhile<TSource>(this ParallelQuery<TSource> source, Func<TSource, int, bool> predicate);
        /// <summary>Gives the elements of two parallel queries.</summary>
        public static ParallelQuery<TSource> Concat<TSource>(this ParallelQuery<TSource> first, ParallelQuery<TSource> second);
        [Name("RefuseSequence")] public static ParallelQuery<TSource> Concat<TSource>(this ParallelQuery<TSource> first, IEnumerable<TSource> second);
        /// <summary>Gives one default element if there are no others.</summary>
        public static ParallelQuery<TSource> DefaultIfEmpty<TSource>(this ParallelQuery<TSource> source);
        public static ParallelQuery<TSource> DefaultIfEmpty<TSource>(this ParallelQuery<TSource> source, TSource defaultValue);
        /// <summary>Sorts by a key. Elements with equal keys may come in any order.</summary>
        public static OrderedParallelQuery<TSource> OrderBy<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector);
        public static OrderedParallelQuery<TSource> OrderBy<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);
        /// <summary>Sorts by a key, largest first. Elements with equal keys may come in any order.</summary>
        public static OrderedParallelQuery<TSource> OrderByDescending<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector);
        public static OrderedParallelQuery<TSource> OrderByDescending<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);
        /// <summary>Orders the ties by a further key.</summary>
        public static OrderedParallelQuery<TSource> ThenBy<TSource, TKey>(this OrderedParallelQuery<TSource> source, Func<TSource, TKey> keySelector);
        public static OrderedParallelQuery<TSource> ThenBy<TSource, TKey>(this OrderedParallelQuery<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);
        /// <summary>Orders the ties by a further key, largest first.</summary>
        public static OrderedParallelQuery<TSource> ThenByDescending<TSource, TKey>(this OrderedParallelQuery<TSource> source, Func<TSource, TKey> keySelector);
        public static OrderedParallelQuery<TSource> ThenByDescending<TSource, TKey>(this OrderedParallelQuery<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);
        /// <summary>Turns an ordered query round.</summary>
        public static ParallelQuery<TSource> Reverse<TSource>(this ParallelQuery<TSource> source);
        /// <summary>Groups the elements by a key.</summary>
        public static ParallelQuery<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector);
        public static ParallelQuery<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);
        [Name("GroupByToResults")] public static ParallelQuery<TResult> GroupBy<TSource, TKey, TResult>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TKey, IEnumerable<TSource>, TResult> resultSelector);
        [Name("GroupPartsBy")] public static ParallelQuery<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector);
        [Name("GroupByToResults")] public static ParallelQuery<TResult> GroupBy<TSource, TKey, TResult>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TKey, IEnumerable<TSource>, TResult> resultSelector, IEqualityComparer<TKey> comparer);
        [Name("GroupPartsBy")] public static ParallelQuery<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer);
        [Name("GroupPartsByToResults")] public static ParallelQuery<TResult> GroupBy<TSource, TKey, TElement, TResult>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, Func<TKey, IEnumerable<TElement>, TResult> resultSelector);
        [Name("GroupPartsByToResults")] public static ParallelQuery<TResult> GroupBy<TSource, TKey, TElement, TResult>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, Func<TKey, IEnumerable<TElement>, TResult> resultSelector, IEqualityComparer<TKey> comparer);
        /// <summary>Pairs the elements of two parallel queries whose keys are equal.</summary>
        public static ParallelQuery<TResult> Join<TOuter, TInner, TKey, TResult>(this ParallelQuery<TOuter> outer, ParallelQuery<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector);
        [Name("RefuseSequence")] public static ParallelQuery<TResult> Join<TOuter, TInner, TKey, TResult>(this ParallelQuery<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector);
        public static ParallelQuery<TResult> Join<TOuter, TInner, TKey, TResult>(this ParallelQuery<TOuter> outer, ParallelQuery<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer);
        [Name("RefuseSequence")] public static ParallelQuery<TResult> Join<TOuter, TInner, TKey, TResult>(this ParallelQuery<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer);
        /// <summary>Gives each element its matches from another parallel query.</summary>
        public static ParallelQuery<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this ParallelQuery<TOuter> outer, ParallelQuery<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, IEnumerable<TInner>, TResult> resultSelector);
        [Name("RefuseSequence")] public static ParallelQuery<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this ParallelQuery<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, IEnumerable<TInner>, TResult> resultSelector);
        public static ParallelQuery<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this ParallelQuery<TOuter> outer, ParallelQuery<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, IEnumerable<TInner>, TResult> resultSelector, IEqualityComparer<TKey> comparer);
        [Name("RefuseSequence")] public static ParallelQuery<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this ParallelQuery<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, IEnumerable<TInner>, TResult> resultSelector, IEqualityComparer<TKey> comparer);
        /// <summary>Leaves out repeats.</summary>
        public static ParallelQuery<TSource> Distinct<TSource>(this ParallelQuery<TSource> source);
        public static ParallelQuery<TSource> Distinct<TSource>(this ParallelQuery<TSource> source, IEqualityComparer<TSource> comparer);
        /// <summary>Gives what is in either parallel query, once.</summary>
        public static ParallelQuery<TSource> Union<TSource>(this ParallelQuery<TSource> first, ParallelQuery<TSource> second);
        [Name("RefuseSequence")] public static ParallelQuery<TSource> Union<TSource>(this ParallelQuery<TSource> first, IEnumerable<TSource> second);
        public static ParallelQuery<TSource> Union<TSource>(this ParallelQuery<TSource> first, ParallelQuery<TSource> second, IEqualityComparer<TSource> comparer);
        [Name("RefuseSequence")] public static ParallelQuery<TSource> Union<TSource>(this ParallelQuery<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer);
        /// <summary>Gives what is in both parallel queries, once.</summary>
        public static ParallelQuery<TSource> Intersect<TSource>(this ParallelQuery<TSource> first, ParallelQuery<TSource> second);
        [Name("RefuseSequence")] public static ParallelQuery<TSource> Intersect<TSource>(this ParallelQuery<TSource> first, IEnumerable<TSource> second);
        public static ParallelQuery<TSource> Intersect<TSource>(this ParallelQuery<TSource> first, ParallelQuery<TSource> second, IEqualityComparer<TSource> comparer);
        [Name("RefuseSequence")] public static ParallelQuery<TSource> Intersect<TSource>(this ParallelQuery<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer);
        /// <summary>Gives what is not in the second parallel query, once.</summary>
        public static ParallelQuery<TSource> Except<TSource>(this ParallelQuery<TSource> first, ParallelQuery<TSource> second);
        [Name("RefuseSequence")] public static ParallelQuery<TSource> Except<TSource>(this ParallelQuery<TSource> first, IEnumerable<TSource> second);
        public static ParallelQuery<TSource> Except<TSource>(this ParallelQuery<TSource> first, ParallelQuery<TSource> second, IEqualityComparer<TSource> comparer);
        [Name("RefuseSequence")] public static ParallelQuery<TSource> Except<TSource>(this ParallelQuery<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer);
        /// <summary>Gives the first element: any one, unless the query is ordered.</summary>
        public static TSource First<TSource>(this ParallelQuery<TSource> source);
        public static TSource First<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Like First, but gives the default if there is none.</summary>
        public static TSource FirstOrDefault<TSource>(this ParallelQuery<TSource> source);
        public static TSource FirstOrDefault<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Gives the last element: any one, unless the query is ordered.</summary>
        public static TSource Last<TSource>(this ParallelQuery<TSource> source);
        public static TSource Last<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Like Last, but gives the default if there is none.</summary>
        public static TSource LastOrDefault<TSource>(this ParallelQuery<TSource> source);
        public static TSource LastOrDefault<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Gives the only element, and throws if there are none or several.</summary>
        public static TSource Single<TSource>(this ParallelQuery<TSource> source);
        public static TSource Single<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Like Single, but gives the default if there is none.</summary>
        public static TSource SingleOrDefault<TSource>(this ParallelQuery<TSource> source);
        public static TSource SingleOrDefault<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Gives the element at a position. Order the query first.</summary>
        public static TSource ElementAt<TSource>(this ParallelQuery<TSource> source, int index);
        /// <summary>Like ElementAt, but gives the default if there is none.</summary>
        public static TSource ElementAtOrDefault<TSource>(this ParallelQuery<TSource> source, int index);
        /// <summary>Tells whether any element exists, or passes a test.</summary>
        public static bool Any<TSource>(this ParallelQuery<TSource> source);
        public static bool Any<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Tells whether every element passes a test.</summary>
        public static bool All<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Tells whether a value is among the elements.</summary>
        public static bool Contains<TSource>(this ParallelQuery<TSource> source, TSource value);
        public static bool Contains<TSource>(this ParallelQuery<TSource> source, TSource value, IEqualityComparer<TSource> comparer);
        /// <summary>Compares two parallel queries by position. Order both first.</summary>
        public static bool SequenceEqual<TSource>(this ParallelQuery<TSource> first, ParallelQuery<TSource> second);
        [Name("RefuseSequence")] public static bool SequenceEqual<TSource>(this ParallelQuery<TSource> first, IEnumerable<TSource> second);
        public static bool SequenceEqual<TSource>(this ParallelQuery<TSource> first, ParallelQuery<TSource> second, IEqualityComparer<TSource> comparer);
        [Name("RefuseSequence")] public static bool SequenceEqual<TSource>(this ParallelQuery<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer);
        /// <summary>Counts the elements, or those that pass a test.</summary>
        public static int Count<TSource>(this ParallelQuery<TSource> source);
        public static int Count<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Like Count, but gives a long.</summary>
        public static long LongCount<TSource>(this ParallelQuery<TSource> source);
        public static long LongCount<TSource>(this ParallelQuery<TSource> source, Func<TSource, bool> predicate);
        /// <summary>Folds the elements into one value. Given a function to combine totals, it folds each partition from its own seed.</summary>
        public static TSource Aggregate<TSource>(this ParallelQuery<TSource> source, Func<TSource, TSource, TSource> func);
        [Name("AggregateFrom")] public static TAccumulate Aggregate<TSource, TAccumulate>(this ParallelQuery<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func);
        [Name("AggregateToResult")] public static TResult Aggregate<TSource, TAccumulate, TResult>(this ParallelQuery<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func, Func<TAccumulate, TResult> resultSelector);
        [Name("AggregatePartitions")] public static TResult Aggregate<TSource, TAccumulate, TResult>(this ParallelQuery<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> updateAccumulatorFunc, Func<TAccumulate, TAccumulate, TAccumulate> combineAccumulatorsFunc, Func<TAccumulate, TResult> resultSelector);
        [Name("AggregatePartitionsFromFactory")] public static TResult Aggregate<TSource, TAccumulate, TResult>(this ParallelQuery<TSource> source, Func<TAccumulate> seedFactory, Func<TAccumulate, TSource, TAccumulate> updateAccumulatorFunc, Func<TAccumulate, TAccumulate, TAccumulate> combineAccumulatorsFunc, Func<TAccumulate, TResult> resultSelector);
        /// <summary>Runs the query, and fills an array.</summary>
        public static TSource[] ToArray<TSource>(this ParallelQuery<TSource> source);
        /// <summary>Runs the query, and fills a list.</summary>
        public static List<TSource> ToList<TSource>(this ParallelQuery<TSource> source);
        /// <summary>Runs the query, and fills a dictionary.</summary>
        public static Dictionary<TKey, TSource> ToDictionary<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector);
        public static Dictionary<TKey, TSource> ToDictionary<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);
        [Name("ToDictionaryOfParts")] public static Dictionary<TKey, TElement> ToDictionary<TSource, TKey, TElement>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector);
        [Name("ToDictionaryOfParts")] public static Dictionary<TKey, TElement> ToDictionary<TSource, TKey, TElement>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer);
        /// <summary>Runs the query, and groups the elements so that they can be found by key.</summary>
        public static ILookup<TKey, TSource> ToLookup<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector);
        public static ILookup<TKey, TSource> ToLookup<TSource, TKey>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);
        [Name("ToLookupOfParts")] public static ILookup<TKey, TElement> ToLookup<TSource, TKey, TElement>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector);
        [Name("ToLookupOfParts")] public static ILookup<TKey, TElement> ToLookup<TSource, TKey, TElement>(this ParallelQuery<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer);
        /// <summary>Adds the numbers up, and leaves out nulls.</summary>
        [Name("SumOfNumbers")] public static int Sum([Typed] this ParallelQuery<int> source);
        [Name("SumOfNumbers")] public static long Sum([Typed] this ParallelQuery<long> source);
        [Name("SumOfNumbers")] public static float Sum([Typed] this ParallelQuery<float> source);
        [Name("SumOfNumbers")] public static double Sum([Typed] this ParallelQuery<double> source);
        [Name("SumOfNumbers")] public static decimal Sum([Typed] this ParallelQuery<decimal> source);
        [Name("SumOfNumbers")] public static int? Sum([Typed] this ParallelQuery<int?> source);
        [Name("SumOfNumbers")] public static long? Sum([Typed] this ParallelQuery<long?> source);
        [Name("SumOfNumbers")] public static float? Sum([Typed] this ParallelQuery<float?> source);
        [Name("SumOfNumbers")] public static double? Sum([Typed] this ParallelQuery<double?> source);
        [Name("SumOfNumbers")] public static decimal? Sum([Typed] this ParallelQuery<decimal?> source);
        [Name("SumOfSelected")] public static int Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, int> selector);
        [Name("SumOfSelected")] public static long Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, long> selector);
        [Name("SumOfSelected")] public static float Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, float> selector);
        [Name("SumOfSelected")] public static double Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, double> selector);
        [Name("SumOfSelected")] public static decimal Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, decimal> selector);
        [Name("SumOfSelected")] public static int? Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, int?> selector);
        [Name("SumOfSelected")] public static long? Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, long?> selector);
        [Name("SumOfSelected")] public static float? Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, float?> selector);
        [Name("SumOfSelected")] public static double? Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, double?> selector);
        [Name("SumOfSelected")] public static decimal? Sum<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, decimal?> selector);
        /// <summary>Gives the mean, and leaves out nulls.</summary>
        [Name("AverageOfNumbers")] public static double Average([Typed] this ParallelQuery<int> source);
        [Name("AverageOfNumbers")] public static double Average([Typed] this ParallelQuery<long> source);
        [Name("AverageOfNumbers")] public static float Average([Typed] this ParallelQuery<float> source);
        [Name("AverageOfNumbers")] public static double Average([Typed] this ParallelQuery<double> source);
        [Name("AverageOfNumbers")] public static decimal Average([Typed] this ParallelQuery<decimal> source);
        [Name("AverageOfNumbers")] public static double? Average([Typed] this ParallelQuery<int?> source);
        [Name("AverageOfNumbers")] public static double? Average([Typed] this ParallelQuery<long?> source);
        [Name("AverageOfNumbers")] public static float? Average([Typed] this ParallelQuery<float?> source);
        [Name("AverageOfNumbers")] public static double? Average([Typed] this ParallelQuery<double?> source);
        [Name("AverageOfNumbers")] public static decimal? Average([Typed] this ParallelQuery<decimal?> source);
        [Name("AverageOfSelected")] public static double Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, int> selector);
        [Name("AverageOfSelected")] public static double Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, long> selector);
        [Name("AverageOfSelected")] public static float Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, float> selector);
        [Name("AverageOfSelected")] public static double Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, double> selector);
        [Name("AverageOfSelected")] public static decimal Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, decimal> selector);
        [Name("AverageOfSelected")] public static double? Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, int?> selector);
        [Name("AverageOfSelected")] public static double? Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, long?> selector);
        [Name("AverageOfSelected")] public static float? Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, float?> selector);
        [Name("AverageOfSelected")] public static double? Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, double?> selector);
        [Name("AverageOfSelected")] public static decimal? Average<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, decimal?> selector);
        /// <summary>Gives the least value.</summary>
        [Name("MinOfNumbers")] public static int Min([Typed] this ParallelQuery<int> source);
        [Name("MinOfNumbers")] public static long Min([Typed] this ParallelQuery<long> source);
        [Name("MinOfNumbers")] public static int? Min([Typed] this ParallelQuery<int?> source);
        [Name("MinOfNumbers")] public static long? Min([Typed] this ParallelQuery<long?> source);
        [Name("MinOfNumbers")] public static float Min([Typed] this ParallelQuery<float> source);
        [Name("MinOfNumbers")] public static float? Min([Typed] this ParallelQuery<float?> source);
        [Name("MinOfNumbers")] public static double Min([Typed] this ParallelQuery<double> source);
        [Name("MinOfNumbers")] public static double? Min([Typed] this ParallelQuery<double?> source);
        [Name("MinOfNumbers")] public static decimal Min([Typed] this ParallelQuery<decimal> source);
        [Name("MinOfNumbers")] public static decimal? Min([Typed] this ParallelQuery<decimal?> source);
        public static TSource Min<TSource>(this ParallelQuery<TSource> source);
        [Name("MinOfSelected")] public static int Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, int> selector);
        [Name("MinOfSelected")] public static int? Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, int?> selector);
        [Name("MinOfSelected")] public static long Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, long> selector);
        [Name("MinOfSelected")] public static long? Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, long?> selector);
        [Name("MinOfSelected")] public static float Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, float> selector);
        [Name("MinOfSelected")] public static float? Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, float?> selector);
        [Name("MinOfSelected")] public static double Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, double> selector);
        [Name("MinOfSelected")] public static double? Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, double?> selector);
        [Name("MinOfSelected")] public static decimal Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, decimal> selector);
        [Name("MinOfSelected")] public static decimal? Min<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, decimal?> selector);
        [Name("MinOf")] public static TResult Min<TSource, TResult>(this ParallelQuery<TSource> source, Func<TSource, TResult> selector);
        /// <summary>Gives the greatest value.</summary>
        [Name("MaxOfNumbers")] public static int Max([Typed] this ParallelQuery<int> source);
        [Name("MaxOfNumbers")] public static long Max([Typed] this ParallelQuery<long> source);
        [Name("MaxOfNumbers")] public static int? Max([Typed] this ParallelQuery<int?> source);
        [Name("MaxOfNumbers")] public static long? Max([Typed] this ParallelQuery<long?> source);
        [Name("MaxOfNumbers")] public static double Max([Typed] this ParallelQuery<double> source);
        [Name("MaxOfNumbers")] public static double? Max([Typed] this ParallelQuery<double?> source);
        [Name("MaxOfNumbers")] public static float Max([Typed] this ParallelQuery<float> source);
        [Name("MaxOfNumbers")] public static float? Max([Typed] this ParallelQuery<float?> source);
        [Name("MaxOfNumbers")] public static decimal Max([Typed] this ParallelQuery<decimal> source);
        [Name("MaxOfNumbers")] public static decimal? Max([Typed] this ParallelQuery<decimal?> source);
        public static TSource Max<TSource>(this ParallelQuery<TSource> source);
        [Name("MaxOfSelected")] public static int Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, int> selector);
        [Name("MaxOfSelected")] public static int? Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, int?> selector);
        [Name("MaxOfSelected")] public static long Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, long> selector);
        [Name("MaxOfSelected")] public static long? Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, long?> selector);
        [Name("MaxOfSelected")] public static float Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, float> selector);
        [Name("MaxOfSelected")] public static float? Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, float?> selector);
        [Name("MaxOfSelected")] public static double Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, double> selector);
        [Name("MaxOfSelected")] public static double? Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, double?> selector);
        [Name("MaxOfSelected")] public static decimal Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, decimal> selector);
        [Name("MaxOfSelected")] public static decimal? Max<TSource>(this ParallelQuery<TSource> source, [Typed] Func<TSource, decimal?> selector);
        [Name("MaxOf")] public static TResult Max<TSource, TResult>(this ParallelQuery<TSource> source, Func<TSource, TResult> selector);
    }
}
