using System.Numerics;

namespace System.Linq
{
    /// <summary>The LINQ operators for sequences in memory.</summary>
    public static partial class Enumerable
    {
        /// <summary>Keeps the elements that pass a test.</summary>
        public static IEnumerable<TSource> Where<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);
        public static IEnumerable<TSource> Where<TSource>(this IEnumerable<TSource> source, Func<TSource, int, bool> predicate);

        /// <summary>Keeps the elements that are of the given type, and leaves out nulls.</summary>
        public static IEnumerable<TResult> OfType<TResult>(this IEnumerable source);

        /// <summary>Treats each element as the given type. It converts nothing, and throws InvalidCastException at an element of another type.</summary>
        public static IEnumerable<TResult> Cast<TResult>(this IEnumerable source);

        /// <summary>Turns each element into a new value.</summary>
        public static IEnumerable<TResult> Select<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, TResult> selector);
        public static IEnumerable<TResult> Select<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, int, TResult> selector);

        /// <summary>Turns each element into a sequence, and joins those sequences into one.</summary>
        public static IEnumerable<TResult> SelectMany<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, IEnumerable<TResult>> selector);
        public static IEnumerable<TResult> SelectMany<TSource, TResult>(this IEnumerable<TSource> source, Func<TSource, int, IEnumerable<TResult>> selector);
        [Name("SelectManyResults")] public static IEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(this IEnumerable<TSource> source, Func<TSource, int, IEnumerable<TCollection>> collectionSelector, Func<TSource, TCollection, TResult> resultSelector);
        [Name("SelectManyResults")] public static IEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(this IEnumerable<TSource> source, Func<TSource, IEnumerable<TCollection>> collectionSelector, Func<TSource, TCollection, TResult> resultSelector);

        /// <summary>Pairs each element with its position, counted from 0.</summary>
        public static IEnumerable<(int Index, TSource Item)> Index<TSource>(this IEnumerable<TSource> source);

        /// <summary>Combines the elements at the same position, and ends with the shortest sequence.</summary>
        [Name("ZipPairs")] public static IEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(this IEnumerable<TFirst> first, IEnumerable<TSecond> second);
        [Name("ZipTriples")] public static IEnumerable<(TFirst First, TSecond Second, TThird Third)> Zip<TFirst, TSecond, TThird>(this IEnumerable<TFirst> first, IEnumerable<TSecond> second, IEnumerable<TThird> third);
        public static IEnumerable<TResult> Zip<TFirst, TSecond, TResult>(this IEnumerable<TFirst> first, IEnumerable<TSecond> second, Func<TFirst, TSecond, TResult> resultSelector);

        /// <summary>Keeps the first elements, or those in a range such as 2..^1.</summary>
        public static IEnumerable<TSource> Take<TSource>(this IEnumerable<TSource> source, int count);
        [Name("TakeRange")] public static IEnumerable<TSource> Take<TSource>(this IEnumerable<TSource> source, Range range);

        /// <summary>Keeps the last elements.</summary>
        public static IEnumerable<TSource> TakeLast<TSource>(this IEnumerable<TSource> source, int count);

        /// <summary>Keeps elements until one fails a test.</summary>
        public static IEnumerable<TSource> TakeWhile<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);
        public static IEnumerable<TSource> TakeWhile<TSource>(this IEnumerable<TSource> source, Func<TSource, int, bool> predicate);

        /// <summary>Leaves out the first elements.</summary>
        public static IEnumerable<TSource> Skip<TSource>(this IEnumerable<TSource> source, int count);

        /// <summary>Leaves out the last elements.</summary>
        public static IEnumerable<TSource> SkipLast<TSource>(this IEnumerable<TSource> source, int count);

        /// <summary>Leaves out elements until one fails a test, and keeps all the rest.</summary>
        public static IEnumerable<TSource> SkipWhile<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);
        public static IEnumerable<TSource> SkipWhile<TSource>(this IEnumerable<TSource> source, Func<TSource, int, bool> predicate);

        /// <summary>Splits the sequence into arrays of the given size. The last may be shorter.</summary>
        public static IEnumerable<TSource[]> Chunk<TSource>(this IEnumerable<TSource> source, int size);

        /// <summary>Gives the elements of one sequence and then those of another.</summary>
        public static IEnumerable<TSource> Concat<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second);

        /// <summary>Gives the sequence with one more element at its end. The source is not changed.</summary>
        public static IEnumerable<TSource> Append<TSource>(this IEnumerable<TSource> source, TSource element);

        /// <summary>Gives the sequence with one more element at its start. The source is not changed.</summary>
        public static IEnumerable<TSource> Prepend<TSource>(this IEnumerable<TSource> source, TSource element);

        /// <summary>Gives the sequence, or one default value if it is empty.</summary>
        public static IEnumerable<TSource> DefaultIfEmpty<TSource>(this IEnumerable<TSource> source);
        public static IEnumerable<TSource> DefaultIfEmpty<TSource>(this IEnumerable<TSource> source, TSource defaultValue);

        /// <summary>Sorts the elements from least to greatest.</summary>
        public static IOrderedEnumerable<T> Order<T>(this IEnumerable<T> source);
        public static IOrderedEnumerable<T> Order<T>(this IEnumerable<T> source, IComparer<T> comparer);

        /// <summary>Sorts the elements from greatest to least.</summary>
        public static IOrderedEnumerable<T> OrderDescending<T>(this IEnumerable<T> source);
        public static IOrderedEnumerable<T> OrderDescending<T>(this IEnumerable<T> source, IComparer<T> comparer);

        /// <summary>Sorts by a key, from least to greatest. Elements with equal keys keep their order.</summary>
        public static IOrderedEnumerable<TSource> OrderBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static IOrderedEnumerable<TSource> OrderBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);

        /// <summary>Sorts by a key, from greatest to least. Elements with equal keys keep their order.</summary>
        public static IOrderedEnumerable<TSource> OrderByDescending<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static IOrderedEnumerable<TSource> OrderByDescending<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);

        /// <summary>Orders the ties of a sort by a further key, from least to greatest.</summary>
        public static IOrderedEnumerable<TSource> ThenBy<TSource, TKey>(this IOrderedEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static IOrderedEnumerable<TSource> ThenBy<TSource, TKey>(this IOrderedEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);

        /// <summary>Orders the ties of a sort by a further key, from greatest to least.</summary>
        public static IOrderedEnumerable<TSource> ThenByDescending<TSource, TKey>(this IOrderedEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static IOrderedEnumerable<TSource> ThenByDescending<TSource, TKey>(this IOrderedEnumerable<TSource> source, Func<TSource, TKey> keySelector, IComparer<TKey> comparer);

        /// <summary>Gives the elements from last to first. The source is not changed.</summary>
        public static IEnumerable<TSource> Reverse<TSource>(this IEnumerable<TSource> source);
        public static IEnumerable<TSource> Reverse<TSource>(this TSource[] source);

        /// <summary>Gives the elements in a random order, a new one each time.</summary>
        public static IEnumerable<TSource> Shuffle<TSource>(this IEnumerable<TSource> source);

        /// <summary>Gathers the elements that have the same key, in the order in which the keys first appear.</summary>
        public static IEnumerable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static IEnumerable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);
        [Name("GroupByToResults")] public static IEnumerable<TResult> GroupBy<TSource, TKey, TResult>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TKey, IEnumerable<TSource>, TResult> resultSelector);
        [Name("GroupPartsBy")] public static IEnumerable<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector);
        [Name("GroupByToResults")] public static IEnumerable<TResult> GroupBy<TSource, TKey, TResult>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TKey, IEnumerable<TSource>, TResult> resultSelector, IEqualityComparer<TKey> comparer);
        [Name("GroupPartsBy")] public static IEnumerable<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer);
        [Name("GroupPartsByToResults")] public static IEnumerable<TResult> GroupBy<TSource, TKey, TElement, TResult>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, Func<TKey, IEnumerable<TElement>, TResult> resultSelector);
        [Name("GroupPartsByToResults")] public static IEnumerable<TResult> GroupBy<TSource, TKey, TElement, TResult>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, Func<TKey, IEnumerable<TElement>, TResult> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Counts the elements that have each key.</summary>
        public static IEnumerable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> keyComparer = null);

        /// <summary>Folds the elements of each key into one value, starting from a seed.</summary>
        public static IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func, IEqualityComparer<TKey> keyComparer = null);
        [Name("AggregateByWithSeedSelector")] public static IEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TKey, TAccumulate> seedSelector, Func<TAccumulate, TSource, TAccumulate> func, IEqualityComparer<TKey> keyComparer = null);

        /// <summary>Pairs the elements of two sequences whose keys are equal. Elements with no match are left out.</summary>
        public static IEnumerable<TResult> Join<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector);
        public static IEnumerable<TResult> Join<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Pairs elements whose keys are equal, and pairs an outer element that has no match with a default value.</summary>
        public static IEnumerable<TResult> LeftJoin<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector);
        public static IEnumerable<TResult> LeftJoin<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Pairs elements whose keys are equal, and pairs an inner element that has no match with a default value.</summary>
        public static IEnumerable<TResult> RightJoin<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector);
        public static IEnumerable<TResult> RightJoin<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Pairs each outer element with all of the inner elements that have its key, which may be none.</summary>
        public static IEnumerable<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, IEnumerable<TInner>, TResult> resultSelector);
        public static IEnumerable<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this IEnumerable<TOuter> outer, IEnumerable<TInner> inner, Func<TOuter, TKey> outerKeySelector, Func<TInner, TKey> innerKeySelector, Func<TOuter, IEnumerable<TInner>, TResult> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Keeps the first of equal elements.</summary>
        public static IEnumerable<TSource> Distinct<TSource>(this IEnumerable<TSource> source);
        public static IEnumerable<TSource> Distinct<TSource>(this IEnumerable<TSource> source, IEqualityComparer<TSource> comparer);

        /// <summary>Keeps the first element of each key.</summary>
        public static IEnumerable<TSource> DistinctBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static IEnumerable<TSource> DistinctBy<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);

        /// <summary>Gives the elements that are in either sequence, once each.</summary>
        public static IEnumerable<TSource> Union<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second);
        public static IEnumerable<TSource> Union<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer);

        /// <summary>Gives the first element of each key that is in either sequence.</summary>
        public static IEnumerable<TSource> UnionBy<TSource, TKey>(this IEnumerable<TSource> first, IEnumerable<TSource> second, Func<TSource, TKey> keySelector);
        public static IEnumerable<TSource> UnionBy<TSource, TKey>(this IEnumerable<TSource> first, IEnumerable<TSource> second, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);

        /// <summary>Gives the elements that are in both sequences, once each.</summary>
        public static IEnumerable<TSource> Intersect<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second);
        public static IEnumerable<TSource> Intersect<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer);

        /// <summary>Gives the first element of each key that is among the given keys.</summary>
        public static IEnumerable<TSource> IntersectBy<TSource, TKey>(this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector);
        public static IEnumerable<TSource> IntersectBy<TSource, TKey>(this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);

        /// <summary>Gives the elements that are not in the second sequence, once each.</summary>
        public static IEnumerable<TSource> Except<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second);
        public static IEnumerable<TSource> Except<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer);

        /// <summary>Gives the first element of each key that is not among the given keys.</summary>
        public static IEnumerable<TSource> ExceptBy<TSource, TKey>(this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector);
        public static IEnumerable<TSource> ExceptBy<TSource, TKey>(this IEnumerable<TSource> first, IEnumerable<TKey> second, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);

        /// <summary>Gives the first element, or the first that passes a test. It throws InvalidOperationException if there is none.</summary>
        public static TSource First<TSource>(this IEnumerable<TSource> source);
        public static TSource First<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);

        /// <summary>Gives the first element, or the first that passes a test, or else a default value.</summary>
        public static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source);
        [Name("FirstOr")] public static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue);
        public static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);
        public static TSource FirstOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue);

        /// <summary>Gives the last element, or the last that passes a test. It throws InvalidOperationException if there is none.</summary>
        public static TSource Last<TSource>(this IEnumerable<TSource> source);
        public static TSource Last<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);

        /// <summary>Gives the last element, or the last that passes a test, or else a default value.</summary>
        public static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source);
        [Name("LastOr")] public static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue);
        public static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);
        public static TSource LastOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue);

        /// <summary>Gives the only element, or the only one that passes a test. It throws InvalidOperationException unless there is exactly one.</summary>
        public static TSource Single<TSource>(this IEnumerable<TSource> source);
        public static TSource Single<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);

        /// <summary>Gives the only element that there is or that passes a test, or else a default value. It throws InvalidOperationException if there are several.</summary>
        public static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source);
        [Name("SingleOr")] public static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source, TSource defaultValue);
        public static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);
        public static TSource SingleOrDefault<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate, TSource defaultValue);

        /// <summary>Gives the element at a position, counted from 0. It throws ArgumentOutOfRangeException if there is none.</summary>
        public static TSource ElementAt<TSource>(this IEnumerable<TSource> source, int index);
        public static TSource ElementAt<TSource>(this IEnumerable<TSource> source, Index index);

        /// <summary>Gives the element at a position, counted from 0, or else a default value.</summary>
        public static TSource ElementAtOrDefault<TSource>(this IEnumerable<TSource> source, int index);
        public static TSource ElementAtOrDefault<TSource>(this IEnumerable<TSource> source, Index index);

        /// <summary>Tells whether there is an element, or one that passes a test.</summary>
        public static bool Any<TSource>(this IEnumerable<TSource> source);
        public static bool Any<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);

        /// <summary>Tells whether every element passes a test. That is true of an empty sequence.</summary>
        public static bool All<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);

        /// <summary>Tells whether an element equals the given value.</summary>
        public static bool Contains<TSource>(this IEnumerable<TSource> source, TSource value);
        public static bool Contains<TSource>(this IEnumerable<TSource> source, TSource value, IEqualityComparer<TSource> comparer);

        /// <summary>Tells whether two sequences have equal elements in the same order.</summary>
        public static bool SequenceEqual<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second);
        public static bool SequenceEqual<TSource>(this IEnumerable<TSource> first, IEnumerable<TSource> second, IEqualityComparer<TSource> comparer);

        /// <summary>Counts the elements, or those that pass a test.</summary>
        public static int Count<TSource>(this IEnumerable<TSource> source);
        public static int Count<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);

        /// <summary>Counts the elements, or those that pass a test, as a long.</summary>
        public static long LongCount<TSource>(this IEnumerable<TSource> source);
        public static long LongCount<TSource>(this IEnumerable<TSource> source, Func<TSource, bool> predicate);

        /// <summary>Gives the count if it is known without reading the sequence.</summary>
        public static bool TryGetNonEnumeratedCount<TSource>(this IEnumerable<TSource> source, out int count);

        /// <summary>Folds the elements into one value. It starts from the seed, or else from the first element.</summary>
        public static TSource Aggregate<TSource>(this IEnumerable<TSource> source, Func<TSource, TSource, TSource> func);
        [Name("AggregateFrom")] public static TAccumulate Aggregate<TSource, TAccumulate>(this IEnumerable<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func);
        [Name("AggregateToResult")] public static TResult Aggregate<TSource, TAccumulate, TResult>(this IEnumerable<TSource> source, TAccumulate seed, Func<TAccumulate, TSource, TAccumulate> func, Func<TAccumulate, TResult> resultSelector);

        /// <summary>Runs the query now, and keeps its elements in a new array.</summary>
        public static TSource[] ToArray<TSource>(this IEnumerable<TSource> source);

        /// <summary>Runs the query now, and keeps its elements in a new list.</summary>
        public static List<TSource> ToList<TSource>(this IEnumerable<TSource> source);

        /// <summary>Runs the query now, and keeps its distinct elements in a new set.</summary>
        public static HashSet<TSource> ToHashSet<TSource>(this IEnumerable<TSource> source);
        public static HashSet<TSource> ToHashSet<TSource>(this IEnumerable<TSource> source, IEqualityComparer<TSource> comparer);

        /// <summary>Runs the query now, and keeps one value for each key. It throws ArgumentException if a key repeats.</summary>
        [Name("PairsToDictionary")] public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<KeyValuePair<TKey, TValue>> source);
        [Name("TuplesToDictionary")] public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<(TKey Key, TValue Value)> source);
        [Name("PairsToDictionary")] public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey> comparer);
        [Name("TuplesToDictionary")] public static Dictionary<TKey, TValue> ToDictionary<TKey, TValue>(this IEnumerable<(TKey Key, TValue Value)> source, IEqualityComparer<TKey> comparer);
        public static Dictionary<TKey, TSource> ToDictionary<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static Dictionary<TKey, TSource> ToDictionary<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);
        [Name("ToDictionaryOfParts")] public static Dictionary<TKey, TElement> ToDictionary<TSource, TKey, TElement>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector);
        [Name("ToDictionaryOfParts")] public static Dictionary<TKey, TElement> ToDictionary<TSource, TKey, TElement>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Runs the query now, and keeps its elements in groups that can be found by key.</summary>
        public static ILookup<TKey, TSource> ToLookup<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector);
        public static ILookup<TKey, TSource> ToLookup<TSource, TKey>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer);
        [Name("ToLookupOfParts")] public static ILookup<TKey, TElement> ToLookup<TSource, TKey, TElement>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector);
        [Name("ToLookupOfParts")] public static ILookup<TKey, TElement> ToLookup<TSource, TKey, TElement>(this IEnumerable<TSource> source, Func<TSource, TKey> keySelector, Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Gives the same object as a plain sequence, so that the operators of Enumerable are used on it.</summary>
        public static IEnumerable<TSource> AsEnumerable<TSource>(this IEnumerable<TSource> source);

        /// <summary>Gives a sequence with no elements.</summary>
        public static IEnumerable<TResult> Empty<TResult>();

        /// <summary>Gives consecutive integers. The second argument is how many, and not the last.</summary>
        public static IEnumerable<int> Range(int start, int count);

        /// <summary>Gives the same value a number of times.</summary>
        public static IEnumerable<TResult> Repeat<TResult>(TResult element, int count);

        /// <summary>Counts from a start up or down to an end, in steps.</summary>
        public static IEnumerable<T> Sequence<T>(T start, T endInclusive, T step) where T : INumber<T>;

        /// <summary>Counts from a start in steps, with no end.</summary>
        public static IEnumerable<T> InfiniteSequence<T>(T start, T step) where T : IAdditionOperators<T, T, T>;
    }
}
