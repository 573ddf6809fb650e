using System.Linq.Expressions;

namespace System.Linq
{
    /// <summary>A query that a provider runs, whose elements are objects.</summary>
    public partial interface IQueryable : IEnumerable { }
    /// <summary>A query that a provider runs. Its operators take expression trees.</summary>
    public partial interface IQueryable<out T> : IEnumerable<T>, IQueryable { }
    /// <summary>A sorted query that a provider runs. ThenBy can order its ties.</summary>
    public partial interface IOrderedQueryable<out T> : IQueryable<T> { }

    /// <summary>The LINQ operators for queries that a provider runs.</summary>
    public static partial class Queryable
    {
        /// <summary>Keeps the elements that pass a test.</summary>
        public static IQueryable<TSource> Where<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);
        public static IQueryable<TSource> Where<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, int, bool>> predicate);

        /// <summary>Keeps the elements that are of the given type, and leaves out nulls.</summary>
        public static IQueryable<TResult> OfType<TResult>(this IQueryable source);

        /// <summary>Treats each element as the given type. It converts nothing, and throws InvalidCastException at an element of another type.</summary>
        public static IQueryable<TResult> Cast<TResult>(this IQueryable source);

        /// <summary>Turns each element into a new value.</summary>
        public static IQueryable<TResult> Select<TSource, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, TResult>> selector);
        public static IQueryable<TResult> Select<TSource, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, int, TResult>> selector);

        /// <summary>Turns each element into a sequence, and joins those sequences into one.</summary>
        public static IQueryable<TResult> SelectMany<TSource, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, IEnumerable<TResult>>> selector);
        public static IQueryable<TResult> SelectMany<TSource, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, int, IEnumerable<TResult>>> selector);
        [Name("SelectManyResults")] public static IQueryable<TResult> SelectMany<TSource, TCollection, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, int, IEnumerable<TCollection>>> collectionSelector, Expression<Func<TSource, TCollection, TResult>> resultSelector);
        [Name("SelectManyResults")] public static IQueryable<TResult> SelectMany<TSource, TCollection, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, IEnumerable<TCollection>>> collectionSelector, Expression<Func<TSource, TCollection, TResult>> resultSelector);

        /// <summary>Pairs each element with its position, counted from 0.</summary>
        public static IQueryable<(int Index, TSource Item)> Index<TSource>(this IQueryable<TSource> source);

        /// <summary>Combines the elements at the same position, and ends with the shortest sequence.</summary>
        [Name("ZipPairs")] public static IQueryable<(TFirst First, TSecond Second)> Zip<TFirst, TSecond>(this IQueryable<TFirst> source1, IEnumerable<TSecond> source2);
        [Name("ZipTriples")] public static IQueryable<(TFirst First, TSecond Second, TThird Third)> Zip<TFirst, TSecond, TThird>(this IQueryable<TFirst> source1, IEnumerable<TSecond> source2, IEnumerable<TThird> source3);
        public static IQueryable<TResult> Zip<TFirst, TSecond, TResult>(this IQueryable<TFirst> source1, IEnumerable<TSecond> source2, Expression<Func<TFirst, TSecond, TResult>> resultSelector);

        /// <summary>Keeps the first elements, or those in a range such as 2..^1.</summary>
        public static IQueryable<TSource> Take<TSource>(this IQueryable<TSource> source, int count);
        [Name("TakeRange")] public static IQueryable<TSource> Take<TSource>(this IQueryable<TSource> source, Range range);

        /// <summary>Keeps the last elements.</summary>
        public static IQueryable<TSource> TakeLast<TSource>(this IQueryable<TSource> source, int count);

        /// <summary>Keeps elements until one fails a test.</summary>
        public static IQueryable<TSource> TakeWhile<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);
        public static IQueryable<TSource> TakeWhile<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, int, bool>> predicate);

        /// <summary>Leaves out the first elements.</summary>
        public static IQueryable<TSource> Skip<TSource>(this IQueryable<TSource> source, int count);

        /// <summary>Leaves out the last elements.</summary>
        public static IQueryable<TSource> SkipLast<TSource>(this IQueryable<TSource> source, int count);

        /// <summary>Leaves out elements until one fails a test, and keeps all the rest.</summary>
        public static IQueryable<TSource> SkipWhile<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);
        public static IQueryable<TSource> SkipWhile<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, int, bool>> predicate);

        /// <summary>Splits the sequence into arrays of the given size. The last may be shorter.</summary>
        public static IQueryable<TSource[]> Chunk<TSource>(this IQueryable<TSource> source, int size);

        /// <summary>Gives the elements of one sequence and then those of another.</summary>
        public static IQueryable<TSource> Concat<TSource>(this IQueryable<TSource> source1, IEnumerable<TSource> source2);

        /// <summary>Gives the sequence with one more element at its end. The source is not changed.</summary>
        public static IQueryable<TSource> Append<TSource>(this IQueryable<TSource> source, TSource element);

        /// <summary>Gives the sequence with one more element at its start. The source is not changed.</summary>
        public static IQueryable<TSource> Prepend<TSource>(this IQueryable<TSource> source, TSource element);

        /// <summary>Gives the sequence, or one default value if it is empty.</summary>
        public static IQueryable<TSource> DefaultIfEmpty<TSource>(this IQueryable<TSource> source);
        public static IQueryable<TSource> DefaultIfEmpty<TSource>(this IQueryable<TSource> source, TSource defaultValue);

        /// <summary>Sorts the elements from least to greatest.</summary>
        public static IOrderedQueryable<T> Order<T>(this IQueryable<T> source);
        public static IOrderedQueryable<T> Order<T>(this IQueryable<T> source, IComparer<T> comparer);

        /// <summary>Sorts the elements from greatest to least.</summary>
        public static IOrderedQueryable<T> OrderDescending<T>(this IQueryable<T> source);
        public static IOrderedQueryable<T> OrderDescending<T>(this IQueryable<T> source, IComparer<T> comparer);

        /// <summary>Sorts by a key, from least to greatest. Elements with equal keys keep their order.</summary>
        public static IOrderedQueryable<TSource> OrderBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector);
        public static IOrderedQueryable<TSource> OrderBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, IComparer<TKey> comparer);

        /// <summary>Sorts by a key, from greatest to least. Elements with equal keys keep their order.</summary>
        public static IOrderedQueryable<TSource> OrderByDescending<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector);
        public static IOrderedQueryable<TSource> OrderByDescending<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, IComparer<TKey> comparer);

        /// <summary>Orders the ties of a sort by a further key, from least to greatest.</summary>
        public static IOrderedQueryable<TSource> ThenBy<TSource, TKey>(this IOrderedQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector);
        public static IOrderedQueryable<TSource> ThenBy<TSource, TKey>(this IOrderedQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, IComparer<TKey> comparer);

        /// <summary>Orders the ties of a sort by a further key, from greatest to least.</summary>
        public static IOrderedQueryable<TSource> ThenByDescending<TSource, TKey>(this IOrderedQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector);
        public static IOrderedQueryable<TSource> ThenByDescending<TSource, TKey>(this IOrderedQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, IComparer<TKey> comparer);

        /// <summary>Gives the elements from last to first. The source is not changed.</summary>
        public static IQueryable<TSource> Reverse<TSource>(this IQueryable<TSource> source);

        /// <summary>Gives the elements in a random order, a new one each time.</summary>
        public static IQueryable<TSource> Shuffle<TSource>(this IQueryable<TSource> source);

        /// <summary>Gathers the elements that have the same key, in the order in which the keys first appear.</summary>
        public static IQueryable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector);
        public static IQueryable<IGrouping<TKey, TSource>> GroupBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, IEqualityComparer<TKey> comparer);
        [Name("GroupByToResults")] public static IQueryable<TResult> GroupBy<TSource, TKey, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, Expression<Func<TKey, IEnumerable<TSource>, TResult>> resultSelector);
        [Name("GroupPartsBy")] public static IQueryable<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, Expression<Func<TSource, TElement>> elementSelector);
        [Name("GroupByToResults")] public static IQueryable<TResult> GroupBy<TSource, TKey, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, Expression<Func<TKey, IEnumerable<TSource>, TResult>> resultSelector, IEqualityComparer<TKey> comparer);
        [Name("GroupPartsBy")] public static IQueryable<IGrouping<TKey, TElement>> GroupBy<TSource, TKey, TElement>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, Expression<Func<TSource, TElement>> elementSelector, IEqualityComparer<TKey> comparer);
        [Name("GroupPartsByToResults")] public static IQueryable<TResult> GroupBy<TSource, TKey, TElement, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, Expression<Func<TSource, TElement>> elementSelector, Expression<Func<TKey, IEnumerable<TElement>, TResult>> resultSelector);
        [Name("GroupPartsByToResults")] public static IQueryable<TResult> GroupBy<TSource, TKey, TElement, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, Expression<Func<TSource, TElement>> elementSelector, Expression<Func<TKey, IEnumerable<TElement>, TResult>> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Counts the elements that have each key.</summary>
        public static IQueryable<KeyValuePair<TKey, int>> CountBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, IEqualityComparer<TKey> comparer = null);

        /// <summary>Folds the elements of each key into one value, starting from a seed.</summary>
        public static IQueryable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, TAccumulate seed, Expression<Func<TAccumulate, TSource, TAccumulate>> func, IEqualityComparer<TKey> keyComparer = null);
        [Name("AggregateByWithSeedSelector")] public static IQueryable<KeyValuePair<TKey, TAccumulate>> AggregateBy<TSource, TKey, TAccumulate>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, Expression<Func<TKey, TAccumulate>> seedSelector, Expression<Func<TAccumulate, TSource, TAccumulate>> func, IEqualityComparer<TKey> keyComparer = null);

        /// <summary>Pairs the elements of two sequences whose keys are equal. Elements with no match are left out.</summary>
        public static IQueryable<TResult> Join<TOuter, TInner, TKey, TResult>(this IQueryable<TOuter> outer, IEnumerable<TInner> inner, Expression<Func<TOuter, TKey>> outerKeySelector, Expression<Func<TInner, TKey>> innerKeySelector, Expression<Func<TOuter, TInner, TResult>> resultSelector);
        public static IQueryable<TResult> Join<TOuter, TInner, TKey, TResult>(this IQueryable<TOuter> outer, IEnumerable<TInner> inner, Expression<Func<TOuter, TKey>> outerKeySelector, Expression<Func<TInner, TKey>> innerKeySelector, Expression<Func<TOuter, TInner, TResult>> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Pairs elements whose keys are equal, and pairs an outer element that has no match with a default value.</summary>
        public static IQueryable<TResult> LeftJoin<TOuter, TInner, TKey, TResult>(this IQueryable<TOuter> outer, IEnumerable<TInner> inner, Expression<Func<TOuter, TKey>> outerKeySelector, Expression<Func<TInner, TKey>> innerKeySelector, Expression<Func<TOuter, TInner, TResult>> resultSelector);
        public static IQueryable<TResult> LeftJoin<TOuter, TInner, TKey, TResult>(this IQueryable<TOuter> outer, IEnumerable<TInner> inner, Expression<Func<TOuter, TKey>> outerKeySelector, Expression<Func<TInner, TKey>> innerKeySelector, Expression<Func<TOuter, TInner, TResult>> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Pairs elements whose keys are equal, and pairs an inner element that has no match with a default value.</summary>
        public static IQueryable<TResult> RightJoin<TOuter, TInner, TKey, TResult>(this IQueryable<TOuter> outer, IEnumerable<TInner> inner, Expression<Func<TOuter, TKey>> outerKeySelector, Expression<Func<TInner, TKey>> innerKeySelector, Expression<Func<TOuter, TInner, TResult>> resultSelector);
        public static IQueryable<TResult> RightJoin<TOuter, TInner, TKey, TResult>(this IQueryable<TOuter> outer, IEnumerable<TInner> inner, Expression<Func<TOuter, TKey>> outerKeySelector, Expression<Func<TInner, TKey>> innerKeySelector, Expression<Func<TOuter, TInner, TResult>> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Pairs each outer element with all of the inner elements that have its key, which may be none.</summary>
        public static IQueryable<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this IQueryable<TOuter> outer, IEnumerable<TInner> inner, Expression<Func<TOuter, TKey>> outerKeySelector, Expression<Func<TInner, TKey>> innerKeySelector, Expression<Func<TOuter, IEnumerable<TInner>, TResult>> resultSelector);
        public static IQueryable<TResult> GroupJoin<TOuter, TInner, TKey, TResult>(this IQueryable<TOuter> outer, IEnumerable<TInner> inner, Expression<Func<TOuter, TKey>> outerKeySelector, Expression<Func<TInner, TKey>> innerKeySelector, Expression<Func<TOuter, IEnumerable<TInner>, TResult>> resultSelector, IEqualityComparer<TKey> comparer);

        /// <summary>Keeps the first of equal elements.</summary>
        public static IQueryable<TSource> Distinct<TSource>(this IQueryable<TSource> source);
        public static IQueryable<TSource> Distinct<TSource>(this IQueryable<TSource> source, IEqualityComparer<TSource> comparer);

        /// <summary>Keeps the first element of each key.</summary>
        public static IQueryable<TSource> DistinctBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector);
        public static IQueryable<TSource> DistinctBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, IEqualityComparer<TKey> comparer);

        /// <summary>Gives the elements that are in either sequence, once each.</summary>
        public static IQueryable<TSource> Union<TSource>(this IQueryable<TSource> source1, IEnumerable<TSource> source2);
        public static IQueryable<TSource> Union<TSource>(this IQueryable<TSource> source1, IEnumerable<TSource> source2, IEqualityComparer<TSource> comparer);

        /// <summary>Gives the first element of each key that is in either sequence.</summary>
        public static IQueryable<TSource> UnionBy<TSource, TKey>(this IQueryable<TSource> source1, IEnumerable<TSource> source2, Expression<Func<TSource, TKey>> keySelector);
        public static IQueryable<TSource> UnionBy<TSource, TKey>(this IQueryable<TSource> source1, IEnumerable<TSource> source2, Expression<Func<TSource, TKey>> keySelector, IEqualityComparer<TKey> comparer);

        /// <summary>Gives the elements that are in both sequences, once each.</summary>
        public static IQueryable<TSource> Intersect<TSource>(this IQueryable<TSource> source1, IEnumerable<TSource> source2);
        public static IQueryable<TSource> Intersect<TSource>(this IQueryable<TSource> source1, IEnumerable<TSource> source2, IEqualityComparer<TSource> comparer);

        /// <summary>Gives the first element of each key that is among the given keys.</summary>
        public static IQueryable<TSource> IntersectBy<TSource, TKey>(this IQueryable<TSource> source1, IEnumerable<TKey> source2, Expression<Func<TSource, TKey>> keySelector);
        public static IQueryable<TSource> IntersectBy<TSource, TKey>(this IQueryable<TSource> source1, IEnumerable<TKey> source2, Expression<Func<TSource, TKey>> keySelector, IEqualityComparer<TKey> comparer);

        /// <summary>Gives the elements that are not in the second sequence, once each.</summary>
        public static IQueryable<TSource> Except<TSource>(this IQueryable<TSource> source1, IEnumerable<TSource> source2);
        public static IQueryable<TSource> Except<TSource>(this IQueryable<TSource> source1, IEnumerable<TSource> source2, IEqualityComparer<TSource> comparer);

        /// <summary>Gives the first element of each key that is not among the given keys.</summary>
        public static IQueryable<TSource> ExceptBy<TSource, TKey>(this IQueryable<TSource> source1, IEnumerable<TKey> source2, Expression<Func<TSource, TKey>> keySelector);
        public static IQueryable<TSource> ExceptBy<TSource, TKey>(this IQueryable<TSource> source1, IEnumerable<TKey> source2, Expression<Func<TSource, TKey>> keySelector, IEqualityComparer<TKey> comparer);

        /// <summary>Gives the first element, or the first that passes a test. It throws InvalidOperationException if there is none.</summary>
        public static TSource First<TSource>(this IQueryable<TSource> source);
        public static TSource First<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);

        /// <summary>Gives the first element, or the first that passes a test, or else a default value.</summary>
        public static TSource FirstOrDefault<TSource>(this IQueryable<TSource> source);
        [Name("FirstOr")] public static TSource FirstOrDefault<TSource>(this IQueryable<TSource> source, TSource defaultValue);
        public static TSource FirstOrDefault<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);
        public static TSource FirstOrDefault<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate, TSource defaultValue);

        /// <summary>Gives the last element, or the last that passes a test. It throws InvalidOperationException if there is none.</summary>
        public static TSource Last<TSource>(this IQueryable<TSource> source);
        public static TSource Last<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);

        /// <summary>Gives the last element, or the last that passes a test, or else a default value.</summary>
        public static TSource LastOrDefault<TSource>(this IQueryable<TSource> source);
        [Name("LastOr")] public static TSource LastOrDefault<TSource>(this IQueryable<TSource> source, TSource defaultValue);
        public static TSource LastOrDefault<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);
        public static TSource LastOrDefault<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate, TSource defaultValue);

        /// <summary>Gives the only element, or the only one that passes a test. It throws InvalidOperationException unless there is exactly one.</summary>
        public static TSource Single<TSource>(this IQueryable<TSource> source);
        public static TSource Single<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);

        /// <summary>Gives the only element that there is or that passes a test, or else a default value. It throws InvalidOperationException if there are several.</summary>
        public static TSource SingleOrDefault<TSource>(this IQueryable<TSource> source);
        [Name("SingleOr")] public static TSource SingleOrDefault<TSource>(this IQueryable<TSource> source, TSource defaultValue);
        public static TSource SingleOrDefault<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);
        public static TSource SingleOrDefault<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate, TSource defaultValue);

        /// <summary>Gives the element at a position, counted from 0. It throws ArgumentOutOfRangeException if there is none.</summary>
        public static TSource ElementAt<TSource>(this IQueryable<TSource> source, int index);
        public static TSource ElementAt<TSource>(this IQueryable<TSource> source, Index index);

        /// <summary>Gives the element at a position, counted from 0, or else a default value.</summary>
        public static TSource ElementAtOrDefault<TSource>(this IQueryable<TSource> source, int index);
        public static TSource ElementAtOrDefault<TSource>(this IQueryable<TSource> source, Index index);

        /// <summary>Tells whether there is an element, or one that passes a test.</summary>
        public static bool Any<TSource>(this IQueryable<TSource> source);
        public static bool Any<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);

        /// <summary>Tells whether every element passes a test. That is true of an empty sequence.</summary>
        public static bool All<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);

        /// <summary>Tells whether an element equals the given value.</summary>
        public static bool Contains<TSource>(this IQueryable<TSource> source, TSource item);
        public static bool Contains<TSource>(this IQueryable<TSource> source, TSource item, IEqualityComparer<TSource> comparer);

        /// <summary>Tells whether two sequences have equal elements in the same order.</summary>
        public static bool SequenceEqual<TSource>(this IQueryable<TSource> source1, IEnumerable<TSource> source2);
        public static bool SequenceEqual<TSource>(this IQueryable<TSource> source1, IEnumerable<TSource> source2, IEqualityComparer<TSource> comparer);

        /// <summary>Counts the elements, or those that pass a test.</summary>
        public static int Count<TSource>(this IQueryable<TSource> source);
        public static int Count<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);

        /// <summary>Counts the elements, or those that pass a test, as a long.</summary>
        public static long LongCount<TSource>(this IQueryable<TSource> source);
        public static long LongCount<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, bool>> predicate);

        /// <summary>Folds the elements into one value. It starts from the seed, or else from the first element.</summary>
        public static TSource Aggregate<TSource>(this IQueryable<TSource> source, Expression<Func<TSource, TSource, TSource>> func);
        [Name("AggregateFrom")] public static TAccumulate Aggregate<TSource, TAccumulate>(this IQueryable<TSource> source, TAccumulate seed, Expression<Func<TAccumulate, TSource, TAccumulate>> func);
        [Name("AggregateToResult")] public static TResult Aggregate<TSource, TAccumulate, TResult>(this IQueryable<TSource> source, TAccumulate seed, Expression<Func<TAccumulate, TSource, TAccumulate>> func, Expression<Func<TAccumulate, TResult>> selector);

        /// <summary>Adds the numbers up, and leaves out nulls. It throws OverflowException if a total of integers does not fit their type.</summary>
        [Name("SumOfNumbers")] public static int Sum([Typed] this IQueryable<int> source);
        [Name("SumOfNumbers")] public static int? Sum([Typed] this IQueryable<int?> source);
        [Name("SumOfNumbers")] public static long Sum([Typed] this IQueryable<long> source);
        [Name("SumOfNumbers")] public static long? Sum([Typed] this IQueryable<long?> source);
        [Name("SumOfNumbers")] public static float Sum([Typed] this IQueryable<float> source);
        [Name("SumOfNumbers")] public static float? Sum([Typed] this IQueryable<float?> source);
        [Name("SumOfNumbers")] public static double Sum([Typed] this IQueryable<double> source);
        [Name("SumOfNumbers")] public static double? Sum([Typed] this IQueryable<double?> source);
        [Name("SumOfNumbers")] public static decimal Sum([Typed] this IQueryable<decimal> source);
        [Name("SumOfNumbers")] public static decimal? Sum([Typed] this IQueryable<decimal?> source);
        [Name("SumOfSelected")] public static int Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, int>> selector);
        [Name("SumOfSelected")] public static int? Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, int?>> selector);
        [Name("SumOfSelected")] public static long Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, long>> selector);
        [Name("SumOfSelected")] public static long? Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, long?>> selector);
        [Name("SumOfSelected")] public static float Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, float>> selector);
        [Name("SumOfSelected")] public static float? Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, float?>> selector);
        [Name("SumOfSelected")] public static double Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, double>> selector);
        [Name("SumOfSelected")] public static double? Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, double?>> selector);
        [Name("SumOfSelected")] public static decimal Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, decimal>> selector);
        [Name("SumOfSelected")] public static decimal? Sum<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, decimal?>> selector);

        /// <summary>Gives the mean, and leaves out nulls. With no numbers it gives null if their type allows, and otherwise throws InvalidOperationException.</summary>
        [Name("AverageOfNumbers")] public static double Average([Typed] this IQueryable<int> source);
        [Name("AverageOfNumbers")] public static double? Average([Typed] this IQueryable<int?> source);
        [Name("AverageOfNumbers")] public static double Average([Typed] this IQueryable<long> source);
        [Name("AverageOfNumbers")] public static double? Average([Typed] this IQueryable<long?> source);
        [Name("AverageOfNumbers")] public static float Average([Typed] this IQueryable<float> source);
        [Name("AverageOfNumbers")] public static float? Average([Typed] this IQueryable<float?> source);
        [Name("AverageOfNumbers")] public static double Average([Typed] this IQueryable<double> source);
        [Name("AverageOfNumbers")] public static double? Average([Typed] this IQueryable<double?> source);
        [Name("AverageOfNumbers")] public static decimal Average([Typed] this IQueryable<decimal> source);
        [Name("AverageOfNumbers")] public static decimal? Average([Typed] this IQueryable<decimal?> source);
        [Name("AverageOfSelected")] public static double Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, int>> selector);
        [Name("AverageOfSelected")] public static double? Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, int?>> selector);
        [Name("AverageOfSelected")] public static float Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, float>> selector);
        [Name("AverageOfSelected")] public static float? Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, float?>> selector);
        [Name("AverageOfSelected")] public static double Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, long>> selector);
        [Name("AverageOfSelected")] public static double? Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, long?>> selector);
        [Name("AverageOfSelected")] public static double Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, double>> selector);
        [Name("AverageOfSelected")] public static double? Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, double?>> selector);
        [Name("AverageOfSelected")] public static decimal Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, decimal>> selector);
        [Name("AverageOfSelected")] public static decimal? Average<TSource>(this IQueryable<TSource> source, [Typed] Expression<Func<TSource, decimal?>> selector);

        /// <summary>Gives the least value. With no values it gives null if their type allows, and otherwise throws InvalidOperationException.</summary>
        public static TSource Min<TSource>(this IQueryable<TSource> source);
        public static TSource Min<TSource>(this IQueryable<TSource> source, IComparer<TSource> comparer);
        [Name("MinOf")] public static TResult Min<TSource, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, TResult>> selector);

        /// <summary>Gives the greatest value. With no values it gives null if their type allows, and otherwise throws InvalidOperationException.</summary>
        public static TSource Max<TSource>(this IQueryable<TSource> source);
        public static TSource Max<TSource>(this IQueryable<TSource> source, IComparer<TSource> comparer);
        [Name("MaxOf")] public static TResult Max<TSource, TResult>(this IQueryable<TSource> source, Expression<Func<TSource, TResult>> selector);

        /// <summary>Gives the first element that has the least key.</summary>
        public static TSource MinBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector);
        public static TSource MinBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, IComparer<TKey> comparer);

        /// <summary>Gives the first element that has the greatest key.</summary>
        public static TSource MaxBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector);
        public static TSource MaxBy<TSource, TKey>(this IQueryable<TSource> source, Expression<Func<TSource, TKey>> keySelector, IComparer<TKey> comparer);

        /// <summary>Gives the sequence as a query whose operators take expression trees.</summary>
        [Name("AsObjectQueryable")] public static IQueryable AsQueryable(this IEnumerable source);
        public static IQueryable<TElement> AsQueryable<TElement>(this IEnumerable<TElement> source);
    }
}
