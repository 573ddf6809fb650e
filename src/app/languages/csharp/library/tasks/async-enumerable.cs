using System.Numerics;
using System.Threading;

namespace System.Linq
{
    /// <summary>A sorted async sequence, which ThenBy can sort further.</summary>
    public interface IOrderedAsyncEnumerable<out TElement> : IAsyncEnumerable<TElement> { }

    /// <summary>The LINQ operators for async sequences.</summary>
    public static class AsyncEnumerable
    {
        /// <summary>Gives the elements as an async sequence.</summary>
        public static IAsyncEnumerable<TSource> ToAsyncEnumerable<TSource>(this IEnumerable<TSource> source);
        /// <summary>Gives an async sequence with no elements.</summary>
        public static IAsyncEnumerable<TResult> Empty<TResult>();
        /// <summary>Gives that many integers, counting up from the start.</summary>
        public static IAsyncEnumerable<int> Range(int start, int count);
        /// <summary>Gives one element that many times.</summary>
        public static IAsyncEnumerable<TResult> Repeat<TResult>(TResult element, int count);
        /// <summary>Counts from a start up or down to an end, in steps.</summary>
        public static IAsyncEnumerable<T> Sequence<T>(T start, T endInclusive, T step) where T : INumber<T>;
        /// <summary>Counts from a start in steps, with no end.</summary>
        public static IAsyncEnumerable<T> InfiniteSequence<T>(T start, T step) where T : IAdditionOperators<T, T, T>;
        /// <summary>Keeps the elements that match.</summary>
        public static IAsyncEnumerable<TSource> Where<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate);
        public static IAsyncEnumerable<TSource> Where<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate);
        public static IAsyncEnumerable<TSource> Where<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, bool> predicate);
        public static IAsyncEnumerable<TSource> Where<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, CancellationToken, ValueTask<bool>> predicate);
        /// <summary>Turns each element into another.</summary>
        public static IAsyncEnumerable<TResult> Select<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TResult> selector);
        public static IAsyncEnumerable<TResult> Select<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TResult>> selector);
        public static IAsyncEnumerable<TResult> Select<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, TResult> selector);
        public static IAsyncEnumerable<TResult> Select<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, CancellationToken, ValueTask<TResult>> selector);
        /// <summary>Turns each element into a sequence, and gives the elements of all of those.</summary>
        public static IAsyncEnumerable<TResult> SelectMany<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, IEnumerable<TResult>> selector);
        public static IAsyncEnumerable<TResult> SelectMany<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<IEnumerable<TResult>>> selector);
        public static IAsyncEnumerable<TResult> SelectMany<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, IEnumerable<TResult>> selector);
        public static IAsyncEnumerable<TResult> SelectMany<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, CancellationToken, ValueTask<IEnumerable<TResult>>> selector);
        public static IAsyncEnumerable<TResult> SelectMany<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, IAsyncEnumerable<TResult>> selector);
        public static IAsyncEnumerable<TResult> SelectMany<TSource, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, IAsyncEnumerable<TResult>> selector);
        [Name("SelectManyResults")] public static IAsyncEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, IEnumerable<TCollection>> collectionSelector, [Typed] Func<TSource, TCollection, TResult> resultSelector);
        [Name("SelectManyResults")] public static IAsyncEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<IEnumerable<TCollection>>> collectionSelector, [Typed] Func<TSource, TCollection, CancellationToken, ValueTask<TResult>> resultSelector);
        [Name("SelectManyResults")] public static IAsyncEnumerable<TResult> SelectMany<TSource, TCollection, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, IAsyncEnumerable<TCollection>> collectionSelector, [Typed] Func<TSource, TCollection, TResult> resultSelector);
        /// <summary>Pairs each element with its position.</summary>
        public static IAsyncEnumerable<(int Index, TSource Item)> Index<TSource>(this IAsyncEnumerable<TSource> source);
        /// <summary>Gives the first so many elements, and reads no further.</summary>
        public static IAsyncEnumerable<TSource> Take<TSource>(this IAsyncEnumerable<TSource> source, int count);
        [Name("TakeRange")] public static IAsyncEnumerable<TSource> Take<TSource>(this IAsyncEnumerable<TSource> source, Range range);
        /// <summary>Passes over the first so many elements.</summary>
        public static IAsyncEnumerable<TSource> Skip<TSource>(this IAsyncEnumerable<TSource> source, int count);
        /// <summary>Gives the last so many elements.</summary>
        public static IAsyncEnumerable<TSource> TakeLast<TSource>(this IAsyncEnumerable<TSource> source, int count);
        /// <summary>Leaves out the last so many elements.</summary>
        public static IAsyncEnumerable<TSource> SkipLast<TSource>(this IAsyncEnumerable<TSource> source, int count);
        /// <summary>Gives elements until one does not match.</summary>
        public static IAsyncEnumerable<TSource> TakeWhile<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate);
        public static IAsyncEnumerable<TSource> TakeWhile<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate);
        public static IAsyncEnumerable<TSource> TakeWhile<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, bool> predicate);
        public static IAsyncEnumerable<TSource> TakeWhile<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, CancellationToken, ValueTask<bool>> predicate);
        /// <summary>Passes over elements until one does not match.</summary>
        public static IAsyncEnumerable<TSource> SkipWhile<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate);
        public static IAsyncEnumerable<TSource> SkipWhile<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate);
        public static IAsyncEnumerable<TSource> SkipWhile<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, bool> predicate);
        public static IAsyncEnumerable<TSource> SkipWhile<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, int, CancellationToken, ValueTask<bool>> predicate);
        /// <summary>Gives the elements in arrays of a size. The last may be shorter.</summary>
        public static IAsyncEnumerable<TSource[]> Chunk<TSource>(this IAsyncEnumerable<TSource> source, int size);
        /// <summary>Gives one sequence and then another.</summary>
        public static IAsyncEnumerable<TSource> Concat<TSource>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TSource> second);
        /// <summary>Gives one more element at the end.</summary>
        public static IAsyncEnumerable<TSource> Append<TSource>(this IAsyncEnumerable<TSource> source, TSource element);
        /// <summary>Gives one more element at the start.</summary>
        public static IAsyncEnumerable<TSource> Prepend<TSource>(this IAsyncEnumerable<TSource> source, TSource element);
        /// <summary>Gives the elements, or one default if there are none.</summary>
        public static IAsyncEnumerable<TSource> DefaultIfEmpty<TSource>(this IAsyncEnumerable<TSource> source);
        public static IAsyncEnumerable<TSource> DefaultIfEmpty<TSource>(this IAsyncEnumerable<TSource> source, TSource defaultValue);
        /// <summary>Leaves out the elements that came before.</summary>
        public static IAsyncEnumerable<TSource> Distinct<TSource>(this IAsyncEnumerable<TSource> source, IEqualityComparer<TSource> comparer = null);
        /// <summary>Keeps the first element of each key.</summary>
        public static IAsyncEnumerable<TSource> DistinctBy<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null);
        public static IAsyncEnumerable<TSource> DistinctBy<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IEqualityComparer<TKey> comparer = null);
        /// <summary>Gives the distinct elements that are in either sequence.</summary>
        public static IAsyncEnumerable<TSource> Union<TSource>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null);
        /// <summary>Gives the distinct elements that are in both sequences.</summary>
        public static IAsyncEnumerable<TSource> Intersect<TSource>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null);
        /// <summary>Gives the distinct elements that are in the first sequence but not the second.</summary>
        public static IAsyncEnumerable<TSource> Except<TSource>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null);
        /// <summary>Gives the first element of each key, from both sequences.</summary>
        public static IAsyncEnumerable<TSource> UnionBy<TSource, TKey>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TSource> second, [Typed] Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null);
        public static IAsyncEnumerable<TSource> UnionBy<TSource, TKey>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TSource> second, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IEqualityComparer<TKey> comparer = null);
        /// <summary>Gives the first element of each key, for the keys that are in the second sequence.</summary>
        public static IAsyncEnumerable<TSource> IntersectBy<TSource, TKey>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TKey> second, [Typed] Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null);
        public static IAsyncEnumerable<TSource> IntersectBy<TSource, TKey>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TKey> second, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IEqualityComparer<TKey> comparer = null);
        /// <summary>Gives the first element of each key, for the keys that are not in the second sequence.</summary>
        public static IAsyncEnumerable<TSource> ExceptBy<TSource, TKey>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TKey> second, [Typed] Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null);
        public static IAsyncEnumerable<TSource> ExceptBy<TSource, TKey>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TKey> second, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IEqualityComparer<TKey> comparer = null);
        /// <summary>Keeps the elements of a type.</summary>
        public static IAsyncEnumerable<TResult> OfType<TResult>(this IAsyncEnumerable<object> source);
        /// <summary>Casts each element to a type.</summary>
        public static IAsyncEnumerable<TResult> Cast<TResult>(this IAsyncEnumerable<object> source);
        /// <summary>Pairs the elements by position, until either sequence ends.</summary>
        [Name("ZipPairs")] public static IAsyncEnumerable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(this IAsyncEnumerable<TFirst> first, IAsyncEnumerable<TSecond> second);
        public static IAsyncEnumerable<TResult> Zip<TFirst, TSecond, TResult>(this IAsyncEnumerable<TFirst> first, IAsyncEnumerable<TSecond> second, [Typed] Func<TFirst, TSecond, TResult> resultSelector);
        public static IAsyncEnumerable<TResult> Zip<TFirst, TSecond, TResult>(this IAsyncEnumerable<TFirst> first, IAsyncEnumerable<TSecond> second, [Typed] Func<TFirst, TSecond, CancellationToken, ValueTask<TResult>> resultSelector);
        [Name("ZipTriples")] public static IAsyncEnumerable<(TFirst First, TSecond Second, TThird Third)> Zip<TFirst, TSecond, TThird>(this IAsyncEnumerable<TFirst> first, IAsyncEnumerable<TSecond> second, IAsyncEnumerable<TThird> third);
        /// <summary>Gives the elements last to first.</summary>
        public static IAsyncEnumerable<TSource> Reverse<TSource>(this IAsyncEnumerable<TSource> source);
        /// <summary>Gives the elements in a random order, a new one each time.</summary>
        public static IAsyncEnumerable<TSource> Shuffle<TSource>(this IAsyncEnumerable<TSource> source);
        /// <summary>Sorts the elements, the least first.</summary>
        public static IOrderedAsyncEnumerable<T> Order<T>(this IAsyncEnumerable<T> source, IComparer<T> comparer = null);
        /// <summary>Sorts by a key, the least first.</summary>
        public static IOrderedAsyncEnumerable<TSource> OrderBy<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null);
        public static IOrderedAsyncEnumerable<TSource> OrderBy<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IComparer<TKey> comparer = null);
        /// <summary>Settles ties by another key, the least first.</summary>
        public static IOrderedAsyncEnumerable<TSource> ThenBy<TSource, TKey>(this IOrderedAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null);
        public static IOrderedAsyncEnumerable<TSource> ThenBy<TSource, TKey>(this IOrderedAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IComparer<TKey> comparer = null);
        /// <summary>Sorts the elements, the greatest first.</summary>
        public static IOrderedAsyncEnumerable<T> OrderDescending<T>(this IAsyncEnumerable<T> source, IComparer<T> comparer = null);
        /// <summary>Sorts by a key, the greatest first.</summary>
        public static IOrderedAsyncEnumerable<TSource> OrderByDescending<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null);
        public static IOrderedAsyncEnumerable<TSource> OrderByDescending<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IComparer<TKey> comparer = null);
        /// <summary>Settles ties by another key, the greatest first.</summary>
        public static IOrderedAsyncEnumerable<TSource> ThenByDescending<TSource, TKey>(this IOrderedAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null);
        public static IOrderedAsyncEnumerable<TSource> ThenByDescending<TSource, TKey>(this IOrderedAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IComparer<TKey> comparer = null);
        /// <summary>Gathers the elements that share a key.</summary>
        public static IAsyncEnumerable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null);
        public static IAsyncEnumerable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IEqualityComparer<TKey> comparer = null);
        [Name("GroupPartsBy")] public static IAsyncEnumerable<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, [Typed] Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer = null);
        [Name("GroupPartsBy")] public static IAsyncEnumerable<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, [Typed] Func<TSource, CancellationToken, ValueTask<TElement>> elementSelector, IEqualityComparer<TKey> comparer = null);
        [Name("GroupByToResults")] public static IAsyncEnumerable<TResult> GroupBy<TSource, TKey, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, [Typed] Func<TKey, IEnumerable<TSource>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null);
        [Name("GroupByToResults")] public static IAsyncEnumerable<TResult> GroupBy<TSource, TKey, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, [Typed] Func<TKey, IEnumerable<TSource>, CancellationToken, ValueTask<TResult>> resultSelector, IEqualityComparer<TKey> comparer = null);
        [Name("GroupPartsByToResults")] public static IAsyncEnumerable<TResult> GroupBy<TSource, TKey, TElement, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, [Typed] Func<TSource, TElement> elementSelector, [Typed] Func<TKey, IEnumerable<TElement>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null);
        [Name("GroupPartsByToResults")] public static IAsyncEnumerable<TResult> GroupBy<TSource, TKey, TElement, TResult>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, [Typed] Func<TSource, CancellationToken, ValueTask<TElement>> elementSelector, [Typed] Func<TKey, IEnumerable<TElement>, CancellationToken, ValueTask<TResult>> resultSelector, IEqualityComparer<TKey> comparer = null);
        /// <summary>Counts the elements of each key.</summary>
        public static IAsyncEnumerable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IEqualityComparer<TKey> keyComparer = null);
        public static IAsyncEnumerable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IEqualityComparer<TKey> keyComparer = null);
        /// <summary>Folds the elements of each key into one value, starting from a seed.</summary>
        public static IAsyncEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, TAccumulate seed, [Typed] Func<TAccumulate, TSource, TAccumulate> func, IEqualityComparer<TKey> keyComparer = null);
        public static IAsyncEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, TAccumulate seed, [Typed] Func<TAccumulate, TSource, CancellationToken, ValueTask<TAccumulate>> func, IEqualityComparer<TKey> keyComparer = null);
        [Name("AggregateByWithSeedSelector")] public static IAsyncEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, [Typed] Func<TKey, TAccumulate> seedSelector, [Typed] Func<TAccumulate, TSource, TAccumulate> func, IEqualityComparer<TKey> keyComparer = null);
        [Name("AggregateByWithSeedSelector")] public static IAsyncEnumerable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, [Typed] Func<TKey, CancellationToken, ValueTask<TAccumulate>> seedSelector, [Typed] Func<TAccumulate, TSource, CancellationToken, ValueTask<TAccumulate>> func, IEqualityComparer<TKey> keyComparer = null);
        /// <summary>Pairs the elements whose keys are equal.</summary>
        public static IAsyncEnumerable<TResult> Join<TOuter, TInner, TKey, TResult>(this IAsyncEnumerable<TOuter> outer, IAsyncEnumerable<TInner> inner, [Typed] Func<TOuter, TKey> outerKeySelector, [Typed] Func<TInner, TKey> innerKeySelector, [Typed] Func<TOuter, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer = null);
        public static IAsyncEnumerable<TResult> Join<TOuter, TInner, TKey, TResult>(this IAsyncEnumerable<TOuter> outer, IAsyncEnumerable<TInner> inner, [Typed] Func<TOuter, CancellationToken, ValueTask<TKey>> outerKeySelector, [Typed] Func<TInner, CancellationToken, ValueTask<TKey>> innerKeySelector, [Typed] Func<TOuter, TInner, CancellationToken, ValueTask<TResult>> resultSelector, IEqualityComparer<TKey> comparer = null);
        /// <summary>Pairs the elements whose keys are equal, and an outer one that has no match with the default.</summary>
        public static IAsyncEnumerable<TResult> LeftJoin<TOuter, TInner, TKey, TResult>(this IAsyncEnumerable<TOuter> outer, IAsyncEnumerable<TInner> inner, [Typed] Func<TOuter, TKey> outerKeySelector, [Typed] Func<TInner, TKey> innerKeySelector, [Typed] Func<TOuter, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer = null);
        public static IAsyncEnumerable<TResult> LeftJoin<TOuter, TInner, TKey, TResult>(this IAsyncEnumerable<TOuter> outer, IAsyncEnumerable<TInner> inner, [Typed] Func<TOuter, CancellationToken, ValueTask<TKey>> outerKeySelector, [Typed] Func<TInner, CancellationToken, ValueTask<TKey>> innerKeySelector, [Typed] Func<TOuter, TInner, CancellationToken, ValueTask<TResult>> resultSelector, IEqualityComparer<TKey> comparer = null);
        /// <summary>Pairs the elements whose keys are equal, and an inner one that has no match with the default.</summary>
        public static IAsyncEnumerable<TResult> RightJoin<TOuter, TInner, TKey, TResult>(this IAsyncEnumerable<TOuter> outer, IAsyncEnumerable<TInner> inner, [Typed] Func<TOuter, TKey> outerKeySelector, [Typed] Func<TInner, TKey> innerKeySelector, [Typed] Func<TOuter, TInner, TResult> resultSelector, IEqualityComparer<TKey> comparer = null);
        public static IAsyncEnumerable<TResult> RightJoin<TOuter, TInner, TKey, TResult>(this IAsyncEnumerable<TOuter> outer, IAsyncEnumerable<TInner> inner, [Typed] Func<TOuter, CancellationToken, ValueTask<TKey>> outerKeySelector, [Typed] Func<TInner, CancellationToken, ValueTask<TKey>> innerKeySelector, [Typed] Func<TOuter, TInner, CancellationToken, ValueTask<TResult>> resultSelector, IEqualityComparer<TKey> comparer = null);
        /// <summary>Gives each outer element with all inner ones of its key.</summary>
        public static IAsyncEnumerable<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this IAsyncEnumerable<TOuter> outer, IAsyncEnumerable<TInner> inner, [Typed] Func<TOuter, TKey> outerKeySelector, [Typed] Func<TInner, TKey> innerKeySelector, [Typed] Func<TOuter, IEnumerable<TInner>, TResult> resultSelector, IEqualityComparer<TKey> comparer = null);
        public static IAsyncEnumerable<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this IAsyncEnumerable<TOuter> outer, IAsyncEnumerable<TInner> inner, [Typed] Func<TOuter, CancellationToken, ValueTask<TKey>> outerKeySelector, [Typed] Func<TInner, CancellationToken, ValueTask<TKey>> innerKeySelector, [Typed] Func<TOuter, IEnumerable<TInner>, CancellationToken, ValueTask<TResult>> resultSelector, IEqualityComparer<TKey> comparer = null);
        /// <summary>Gives the first element that matches. It throws if there is none.</summary>
        public static ValueTask<TSource> FirstAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> FirstAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> FirstAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        /// <summary>Gives the first element that matches, or the default.</summary>
        public static ValueTask<TSource> FirstOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> FirstOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> FirstOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        [Name("FirstOrAsync")] public static ValueTask<TSource> FirstOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, TSource defaultValue, CancellationToken cancellationToken = default);
        [Name("FirstOrAsync")] public static ValueTask<TSource> FirstOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, TSource defaultValue, CancellationToken cancellationToken = default);
        [Name("FirstOrAsync")] public static ValueTask<TSource> FirstOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, TSource defaultValue, CancellationToken cancellationToken = default);
        /// <summary>Gives the last element that matches. It throws if there is none.</summary>
        public static ValueTask<TSource> LastAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> LastAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> LastAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        /// <summary>Gives the last element that matches, or the default.</summary>
        public static ValueTask<TSource> LastOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> LastOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> LastOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        [Name("LastOrAsync")] public static ValueTask<TSource> LastOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, TSource defaultValue, CancellationToken cancellationToken = default);
        [Name("LastOrAsync")] public static ValueTask<TSource> LastOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, TSource defaultValue, CancellationToken cancellationToken = default);
        [Name("LastOrAsync")] public static ValueTask<TSource> LastOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, TSource defaultValue, CancellationToken cancellationToken = default);
        /// <summary>Gives the only element that matches. It throws unless there is just one.</summary>
        public static ValueTask<TSource> SingleAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> SingleAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> SingleAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        /// <summary>Gives the only element that matches, or the default. It throws if there are several.</summary>
        public static ValueTask<TSource> SingleOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> SingleOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> SingleOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        [Name("SingleOrAsync")] public static ValueTask<TSource> SingleOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, TSource defaultValue, CancellationToken cancellationToken = default);
        [Name("SingleOrAsync")] public static ValueTask<TSource> SingleOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, TSource defaultValue, CancellationToken cancellationToken = default);
        [Name("SingleOrAsync")] public static ValueTask<TSource> SingleOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, TSource defaultValue, CancellationToken cancellationToken = default);
        /// <summary>Tells whether any element matches.</summary>
        public static ValueTask<bool> AnyAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        public static ValueTask<bool> AnyAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<bool> AnyAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        /// <summary>Counts the elements that match.</summary>
        public static ValueTask<int> CountAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        public static ValueTask<int> CountAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<int> CountAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        /// <summary>Counts the elements that match, as a long.</summary>
        public static ValueTask<long> LongCountAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        public static ValueTask<long> LongCountAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<long> LongCountAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        /// <summary>Tells whether both have equal elements in the same order.</summary>
        public static ValueTask<bool> SequenceEqualAsync<TSource>(this IAsyncEnumerable<TSource> first, IAsyncEnumerable<TSource> second, IEqualityComparer<TSource> comparer = null, CancellationToken cancellationToken = default);
        /// <summary>Gives the element at a position. It throws if there is none.</summary>
        public static ValueTask<TSource> ElementAtAsync<TSource>(this IAsyncEnumerable<TSource> source, int index, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> ElementAtAsync<TSource>(this IAsyncEnumerable<TSource> source, Index index, CancellationToken cancellationToken = default);
        /// <summary>Gives the element at a position, or the default.</summary>
        public static ValueTask<TSource> ElementAtOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, int index, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> ElementAtOrDefaultAsync<TSource>(this IAsyncEnumerable<TSource> source, Index index, CancellationToken cancellationToken = default);
        /// <summary>Tells whether every element matches.</summary>
        public static ValueTask<bool> AllAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, bool> predicate, CancellationToken cancellationToken = default);
        public static ValueTask<bool> AllAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<bool>> predicate, CancellationToken cancellationToken = default);
        /// <summary>Tells whether an equal element is there.</summary>
        public static ValueTask<bool> ContainsAsync<TSource>(this IAsyncEnumerable<TSource> source, TSource value, IEqualityComparer<TSource> comparer = null, CancellationToken cancellationToken = default);
        /// <summary>Adds up the numbers.</summary>
        public static ValueTask<int> SumAsync([Typed] this IAsyncEnumerable<int> source, CancellationToken cancellationToken = default);
        public static ValueTask<long> SumAsync([Typed] this IAsyncEnumerable<long> source, CancellationToken cancellationToken = default);
        public static ValueTask<float> SumAsync([Typed] this IAsyncEnumerable<float> source, CancellationToken cancellationToken = default);
        public static ValueTask<double> SumAsync([Typed] this IAsyncEnumerable<double> source, CancellationToken cancellationToken = default);
        public static ValueTask<decimal> SumAsync([Typed] this IAsyncEnumerable<decimal> source, CancellationToken cancellationToken = default);
        public static ValueTask<int?> SumAsync([Typed] this IAsyncEnumerable<int?> source, CancellationToken cancellationToken = default);
        public static ValueTask<long?> SumAsync([Typed] this IAsyncEnumerable<long?> source, CancellationToken cancellationToken = default);
        public static ValueTask<float?> SumAsync([Typed] this IAsyncEnumerable<float?> source, CancellationToken cancellationToken = default);
        public static ValueTask<double?> SumAsync([Typed] this IAsyncEnumerable<double?> source, CancellationToken cancellationToken = default);
        public static ValueTask<decimal?> SumAsync([Typed] this IAsyncEnumerable<decimal?> source, CancellationToken cancellationToken = default);
        /// <summary>Gives the mean of the numbers.</summary>
        public static ValueTask<double> AverageAsync([Typed] this IAsyncEnumerable<int> source, CancellationToken cancellationToken = default);
        public static ValueTask<double> AverageAsync([Typed] this IAsyncEnumerable<long> source, CancellationToken cancellationToken = default);
        public static ValueTask<float> AverageAsync([Typed] this IAsyncEnumerable<float> source, CancellationToken cancellationToken = default);
        public static ValueTask<double> AverageAsync([Typed] this IAsyncEnumerable<double> source, CancellationToken cancellationToken = default);
        public static ValueTask<decimal> AverageAsync([Typed] this IAsyncEnumerable<decimal> source, CancellationToken cancellationToken = default);
        public static ValueTask<double?> AverageAsync([Typed] this IAsyncEnumerable<int?> source, CancellationToken cancellationToken = default);
        public static ValueTask<double?> AverageAsync([Typed] this IAsyncEnumerable<long?> source, CancellationToken cancellationToken = default);
        public static ValueTask<float?> AverageAsync([Typed] this IAsyncEnumerable<float?> source, CancellationToken cancellationToken = default);
        public static ValueTask<double?> AverageAsync([Typed] this IAsyncEnumerable<double?> source, CancellationToken cancellationToken = default);
        public static ValueTask<decimal?> AverageAsync([Typed] this IAsyncEnumerable<decimal?> source, CancellationToken cancellationToken = default);
        /// <summary>Gives the least element.</summary>
        public static ValueTask<TSource> MinAsync<TSource>(this IAsyncEnumerable<TSource> source, IComparer<TSource> comparer = null, CancellationToken cancellationToken = default);
        /// <summary>Gives the element with the least key.</summary>
        public static ValueTask<TSource> MinByAsync<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> MinByAsync<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        /// <summary>Gives the greatest element.</summary>
        public static ValueTask<TSource> MaxAsync<TSource>(this IAsyncEnumerable<TSource> source, IComparer<TSource> comparer = null, CancellationToken cancellationToken = default);
        /// <summary>Gives the element with the greatest key.</summary>
        public static ValueTask<TSource> MaxByAsync<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> MaxByAsync<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        /// <summary>Combines the elements one by one into a single value.</summary>
        public static ValueTask<TSource> AggregateAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TSource, TSource> func, CancellationToken cancellationToken = default);
        public static ValueTask<TSource> AggregateAsync<TSource>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TSource, CancellationToken, ValueTask<TSource>> func, CancellationToken cancellationToken = default);
        [Name("AggregateFromAsync")] public static ValueTask<TAccumulate> AggregateAsync<TSource, TAccumulate>(this IAsyncEnumerable<TSource> source, TAccumulate seed, [Typed] Func<TAccumulate, TSource, TAccumulate> func, CancellationToken cancellationToken = default);
        [Name("AggregateFromAsync")] public static ValueTask<TAccumulate> AggregateAsync<TSource, TAccumulate>(this IAsyncEnumerable<TSource> source, TAccumulate seed, [Typed] Func<TAccumulate, TSource, CancellationToken, ValueTask<TAccumulate>> func, CancellationToken cancellationToken = default);
        [Name("AggregateToResultAsync")] public static ValueTask<TResult> AggregateAsync<TSource, TAccumulate, TResult>(this IAsyncEnumerable<TSource> source, TAccumulate seed, [Typed] Func<TAccumulate, TSource, TAccumulate> func, [Typed] Func<TAccumulate, TResult> resultSelector, CancellationToken cancellationToken = default);
        [Name("AggregateToResultAsync")] public static ValueTask<TResult> AggregateAsync<TSource, TAccumulate, TResult>(this IAsyncEnumerable<TSource> source, TAccumulate seed, [Typed] Func<TAccumulate, TSource, CancellationToken, ValueTask<TAccumulate>> func, [Typed] Func<TAccumulate, CancellationToken, ValueTask<TResult>> resultSelector, CancellationToken cancellationToken = default);
        /// <summary>Reads all elements into an array.</summary>
        public static ValueTask<TSource[]> ToArrayAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        /// <summary>Reads all elements into a list.</summary>
        public static ValueTask<List<TSource>> ToListAsync<TSource>(this IAsyncEnumerable<TSource> source, CancellationToken cancellationToken = default);
        /// <summary>Reads all elements into a set.</summary>
        public static ValueTask<HashSet<TSource>> ToHashSetAsync<TSource>(this IAsyncEnumerable<TSource> source, IEqualityComparer<TSource> comparer = null, CancellationToken cancellationToken = default);
        /// <summary>Reads all elements into a dictionary. It throws if a key repeats.</summary>
        public static ValueTask<Dictionary<TKey, TSource>> ToDictionaryAsync<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        public static ValueTask<Dictionary<TKey, TSource>> ToDictionaryAsync<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        [Name("ToDictionaryOfPartsAsync")] public static ValueTask<Dictionary<TKey, TElement>> ToDictionaryAsync<TSource, TKey, TElement>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, [Typed] Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        [Name("ToDictionaryOfPartsAsync")] public static ValueTask<Dictionary<TKey, TElement>> ToDictionaryAsync<TSource, TKey, TElement>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, [Typed] Func<TSource, CancellationToken, ValueTask<TElement>> elementSelector, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        [Name("ToDictionaryOfPairsAsync")] public static ValueTask<Dictionary<TKey, TValue>> ToDictionaryAsync<TKey, TValue>(this IAsyncEnumerable<KeyValuePair<TKey, TValue>> source, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        [Name("ToDictionaryOfTuplesAsync")] public static ValueTask<Dictionary<TKey, TValue>> ToDictionaryAsync<TKey, TValue>(this IAsyncEnumerable<(TKey Key, TValue Value)> source, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        /// <summary>Reads all elements into groups that are found by key.</summary>
        public static ValueTask<ILookup<TKey, TSource>> ToLookupAsync<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        public static ValueTask<ILookup<TKey, TSource>> ToLookupAsync<TSource, TKey>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        [Name("ToLookupOfPartsAsync")] public static ValueTask<ILookup<TKey, TElement>> ToLookupAsync<TSource, TKey, TElement>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, TKey> keySelector, [Typed] Func<TSource, TElement> elementSelector, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
        [Name("ToLookupOfPartsAsync")] public static ValueTask<ILookup<TKey, TElement>> ToLookupAsync<TSource, TKey, TElement>(this IAsyncEnumerable<TSource> source, [Typed] Func<TSource, CancellationToken, ValueTask<TKey>> keySelector, [Typed] Func<TSource, CancellationToken, ValueTask<TElement>> elementSelector, IEqualityComparer<TKey> comparer = null, CancellationToken cancellationToken = default);
    }
}
