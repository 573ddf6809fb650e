using System.Collections.Concurrent;

namespace System.Linq
{
    /// <summary>A query that .NET spreads over threads.</summary>
    [Pack("parallel")] public class ParallelQuery : IEnumerable { }

    /// <summary>A query that .NET spreads over threads. Its order is not defined unless it asks for one.</summary>
    [Pack("parallel")] public class ParallelQuery<TSource> : ParallelQuery, IEnumerable<TSource>
    {
        /// <summary>Runs the query, and gives its results one by one.</summary>
        public IEnumerator<TSource> GetEnumerator();
    }

    /// <summary>A sorted parallel query. ThenBy can order its ties.</summary>
    [Pack("parallel")] public class OrderedParallelQuery<TSource> : ParallelQuery<TSource> { }

    /// <summary>Whether .NET may run a query sequentially where that seems quicker.</summary>
    public enum ParallelExecutionMode { Default, ForceParallelism }

    /// <summary>How long .NET holds results back before it hands them on.</summary>
    public enum ParallelMergeOptions { Default, NotBuffered, AutoBuffered, FullyBuffered }

    /// <summary>PLINQ: the operators of parallel queries. Here they run in order, on one thread.</summary>
    [Pack("parallel")] public static partial class ParallelEnumerable
    {
        /// <summary>Makes the operators that follow parallel. What they throw arrives in an AggregateException.</summary>
        public static ParallelQuery<TSource> AsParallel<TSource>(this IEnumerable<TSource> source);
        public static ParallelQuery<TSource> AsParallel<TSource>(this Partitioner<TSource> source);
        [Name("ObjectsAsParallel")] public static ParallelQuery AsParallel(this IEnumerable source);
        /// <summary>Keeps the order of the source. It must come straight after AsParallel.</summary>
        public static ParallelQuery<TSource> AsOrdered<TSource>(this ParallelQuery<TSource> source);
        [Name("ObjectsAsOrdered")] public static ParallelQuery AsOrdered(this ParallelQuery source);
        /// <summary>Says that order no longer matters.</summary>
        public static ParallelQuery<TSource> AsUnordered<TSource>(this ParallelQuery<TSource> source);
        /// <summary>Makes the operators that follow sequential.</summary>
        public static IEnumerable<TSource> AsSequential<TSource>(this ParallelQuery<TSource> source);
        /// <summary>The same as AsSequential.</summary>
        [Name("AsSequential")] public static IEnumerable<TSource> AsEnumerable<TSource>(this ParallelQuery<TSource> source);
        /// <summary>Sets how many threads the query uses.</summary>
        public static ParallelQuery<TSource> WithDegreeOfParallelism<TSource>(this ParallelQuery<TSource> source, int degreeOfParallelism);
        /// <summary>Lets a token end the query with OperationCanceledException.</summary>
        public static ParallelQuery<TSource> WithCancellation<TSource>(this ParallelQuery<TSource> source, CancellationToken cancellationToken);
        /// <summary>Says whether .NET may run the query sequentially.</summary>
        public static ParallelQuery<TSource> WithExecutionMode<TSource>(this ParallelQuery<TSource> source, ParallelExecutionMode executionMode);
        /// <summary>Says how long .NET may hold results back.</summary>
        public static ParallelQuery<TSource> WithMergeOptions<TSource>(this ParallelQuery<TSource> source, ParallelMergeOptions mergeOptions);
        /// <summary>Runs the query, and calls a function for each result, in no fixed order.</summary>
        public static void ForAll<TSource>(this ParallelQuery<TSource> source, Action<TSource> action);
        /// <summary>A parallel query of consecutive integers.</summary>
        public static ParallelQuery<int> Range(int start, int count);
        /// <summary>A parallel query of one value, a number of times.</summary>
        public static ParallelQuery<TResult> Repeat<TResult>(TResult element, int count);
        /// <summary>A parallel query with no elements.</summary>
        public static ParallelQuery<TResult> Empty<TResult>();
    }
}
