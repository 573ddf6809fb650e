using System.Collections.Concurrent;

namespace System.Threading.Tasks
{
    /// <summary>Loops whose steps .NET spreads over threads. Here they share one thread.</summary>
    [Pack("parallel")] public static class Parallel
    {
        /// <summary>Calls a function for each number of a range, in no fixed order. Each thread may keep a local value.</summary>
        public static ParallelLoopResult For(int fromInclusive, int toExclusive, Action<int> body);
        public static ParallelLoopResult For(int fromInclusive, int toExclusive, ParallelOptions parallelOptions, Action<int> body);
        public static ParallelLoopResult For(int fromInclusive, int toExclusive, Action<int, ParallelLoopState> body);
        public static ParallelLoopResult For(int fromInclusive, int toExclusive, ParallelOptions parallelOptions, Action<int, ParallelLoopState> body);
        [Name("ForWithLocal")] public static ParallelLoopResult For<TLocal>(int fromInclusive, int toExclusive, Func<TLocal> localInit, Func<int, ParallelLoopState, TLocal, TLocal> body, Action<TLocal> localFinally);
        [Name("ForWithLocal")] public static ParallelLoopResult For<TLocal>(int fromInclusive, int toExclusive, ParallelOptions parallelOptions, Func<TLocal> localInit, Func<int, ParallelLoopState, TLocal, TLocal> body, Action<TLocal> localFinally);
        public static ParallelLoopResult For(long fromInclusive, long toExclusive, Action<long> body);
        public static ParallelLoopResult For(long fromInclusive, long toExclusive, ParallelOptions parallelOptions, Action<long> body);
        public static ParallelLoopResult For(long fromInclusive, long toExclusive, Action<long, ParallelLoopState> body);
        public static ParallelLoopResult For(long fromInclusive, long toExclusive, ParallelOptions parallelOptions, Action<long, ParallelLoopState> body);
        [Name("ForWithLocal")] public static ParallelLoopResult For<TLocal>(long fromInclusive, long toExclusive, Func<TLocal> localInit, Func<long, ParallelLoopState, TLocal, TLocal> body, Action<TLocal> localFinally);
        [Name("ForWithLocal")] public static ParallelLoopResult For<TLocal>(long fromInclusive, long toExclusive, ParallelOptions parallelOptions, Func<TLocal> localInit, Func<long, ParallelLoopState, TLocal, TLocal> body, Action<TLocal> localFinally);
        /// <summary>Calls a function for each element, in no fixed order. Each thread may keep a local value.</summary>
        public static ParallelLoopResult ForEach<TSource>(IEnumerable<TSource> source, Action<TSource> body);
        public static ParallelLoopResult ForEach<TSource>(IEnumerable<TSource> source, ParallelOptions parallelOptions, Action<TSource> body);
        public static ParallelLoopResult ForEach<TSource>(IEnumerable<TSource> source, Action<TSource, ParallelLoopState> body);
        public static ParallelLoopResult ForEach<TSource>(IEnumerable<TSource> source, ParallelOptions parallelOptions, Action<TSource, ParallelLoopState> body);
        [Name("ForEachIndexed")] public static ParallelLoopResult ForEach<TSource>(IEnumerable<TSource> source, Action<TSource, ParallelLoopState, long> body);
        [Name("ForEachIndexed")] public static ParallelLoopResult ForEach<TSource>(IEnumerable<TSource> source, ParallelOptions parallelOptions, Action<TSource, ParallelLoopState, long> body);
        [Name("ForEachWithLocal")] public static ParallelLoopResult ForEach<TSource, TLocal>(IEnumerable<TSource> source, Func<TLocal> localInit, Func<TSource, ParallelLoopState, TLocal, TLocal> body, Action<TLocal> localFinally);
        [Name("ForEachWithLocal")] public static ParallelLoopResult ForEach<TSource, TLocal>(IEnumerable<TSource> source, ParallelOptions parallelOptions, Func<TLocal> localInit, Func<TSource, ParallelLoopState, TLocal, TLocal> body, Action<TLocal> localFinally);
        [Name("ForEachIndexedWithLocal")] public static ParallelLoopResult ForEach<TSource, TLocal>(IEnumerable<TSource> source, Func<TLocal> localInit, Func<TSource, ParallelLoopState, long, TLocal, TLocal> body, Action<TLocal> localFinally);
        [Name("ForEachIndexedWithLocal")] public static ParallelLoopResult ForEach<TSource, TLocal>(IEnumerable<TSource> source, ParallelOptions parallelOptions, Func<TLocal> localInit, Func<TSource, ParallelLoopState, long, TLocal, TLocal> body, Action<TLocal> localFinally);
        public static ParallelLoopResult ForEach<TSource>(Partitioner<TSource> source, Action<TSource> body);
        public static ParallelLoopResult ForEach<TSource>(Partitioner<TSource> source, ParallelOptions parallelOptions, Action<TSource> body);
        public static ParallelLoopResult ForEach<TSource>(Partitioner<TSource> source, Action<TSource, ParallelLoopState> body);
        public static ParallelLoopResult ForEach<TSource>(Partitioner<TSource> source, ParallelOptions parallelOptions, Action<TSource, ParallelLoopState> body);
        [Name("ForEachIndexed")] public static ParallelLoopResult ForEach<TSource>(OrderablePartitioner<TSource> source, Action<TSource, ParallelLoopState, long> body);
        [Name("ForEachIndexed")] public static ParallelLoopResult ForEach<TSource>(OrderablePartitioner<TSource> source, ParallelOptions parallelOptions, Action<TSource, ParallelLoopState, long> body);
        [Name("ForEachWithLocal")] public static ParallelLoopResult ForEach<TSource, TLocal>(Partitioner<TSource> source, Func<TLocal> localInit, Func<TSource, ParallelLoopState, TLocal, TLocal> body, Action<TLocal> localFinally);
        [Name("ForEachWithLocal")] public static ParallelLoopResult ForEach<TSource, TLocal>(Partitioner<TSource> source, ParallelOptions parallelOptions, Func<TLocal> localInit, Func<TSource, ParallelLoopState, TLocal, TLocal> body, Action<TLocal> localFinally);
        [Name("ForEachIndexedWithLocal")] public static ParallelLoopResult ForEach<TSource, TLocal>(OrderablePartitioner<TSource> source, Func<TLocal> localInit, Func<TSource, ParallelLoopState, long, TLocal, TLocal> body, Action<TLocal> localFinally);
        [Name("ForEachIndexedWithLocal")] public static ParallelLoopResult ForEach<TSource, TLocal>(OrderablePartitioner<TSource> source, ParallelOptions parallelOptions, Func<TLocal> localInit, Func<TSource, ParallelLoopState, long, TLocal, TLocal> body, Action<TLocal> localFinally);
        /// <summary>Calls some functions, in no fixed order, and waits for them all.</summary>
        public static void Invoke(params Action[] actions);
        public static void Invoke(ParallelOptions parallelOptions, params Action[] actions);
        /// <summary>Calls an async function for each element, a few at a time.</summary>
        public static Task ForEachAsync<TSource>(IEnumerable<TSource> source, Func<TSource, CancellationToken, ValueTask> body);
        public static Task ForEachAsync<TSource>(IEnumerable<TSource> source, CancellationToken cancellationToken, Func<TSource, CancellationToken, ValueTask> body);
        public static Task ForEachAsync<TSource>(IEnumerable<TSource> source, ParallelOptions parallelOptions, Func<TSource, CancellationToken, ValueTask> body);
        [Name("ForEachOfAsyncSequence")] public static Task ForEachAsync<TSource>(IAsyncEnumerable<TSource> source, Func<TSource, CancellationToken, ValueTask> body);
        [Name("ForEachOfAsyncSequence")] public static Task ForEachAsync<TSource>(IAsyncEnumerable<TSource> source, CancellationToken cancellationToken, Func<TSource, CancellationToken, ValueTask> body);
        [Name("ForEachOfAsyncSequence")] public static Task ForEachAsync<TSource>(IAsyncEnumerable<TSource> source, ParallelOptions parallelOptions, Func<TSource, CancellationToken, ValueTask> body);
        /// <summary>Calls an async function for each number of a range, a few at a time.</summary>
        public static Task ForAsync(int fromInclusive, int toExclusive, Func<int, CancellationToken, ValueTask> body);
        public static Task ForAsync(int fromInclusive, int toExclusive, CancellationToken cancellationToken, Func<int, CancellationToken, ValueTask> body);
        public static Task ForAsync(int fromInclusive, int toExclusive, ParallelOptions parallelOptions, Func<int, CancellationToken, ValueTask> body);
        public static Task ForAsync(long fromInclusive, long toExclusive, Func<long, CancellationToken, ValueTask> body);
        public static Task ForAsync(long fromInclusive, long toExclusive, CancellationToken cancellationToken, Func<long, CancellationToken, ValueTask> body);
        public static Task ForAsync(long fromInclusive, long toExclusive, ParallelOptions parallelOptions, Func<long, CancellationToken, ValueTask> body);
    }

    /// <summary>The settings of a parallel loop.</summary>
    [Pack("parallel")] public class ParallelOptions
    {
        /// <summary>Creates settings with no limit and no token.</summary>
        public ParallelOptions();
        /// <summary>How many steps may run at once, or -1 for no limit.</summary>
        public int MaxDegreeOfParallelism { get; set; }
        /// <summary>A token that ends the loop with OperationCanceledException.</summary>
        public CancellationToken CancellationToken { get; set; }
    }

    /// <summary>Lets a step end its parallel loop.</summary>
    [Pack("parallel")] public class ParallelLoopState
    {
        /// <summary>Starts no step that comes after this one. The earlier ones all run.</summary>
        public void Break();
        /// <summary>Starts no more steps at all.</summary>
        public void Stop();
        /// <summary>Whether a step has called Stop.</summary>
        public bool IsStopped { get; }
        /// <summary>Whether a step has thrown.</summary>
        public bool IsExceptional { get; }
        /// <summary>Whether this step's work is no longer needed.</summary>
        public bool ShouldExitCurrentIteration { get; }
        /// <summary>The earliest step that called Break, or null.</summary>
        public long? LowestBreakIteration { get; }
    }

    /// <summary>How a parallel loop ended.</summary>
    [Pack("parallel")] public struct ParallelLoopResult
    {
        /// <summary>Whether no step called Break or Stop.</summary>
        public bool IsCompleted { get; }
        /// <summary>The earliest step that called Break, or null.</summary>
        public long? LowestBreakIteration { get; }
    }
}

namespace System.Collections.Concurrent
{
    /// <summary>Divides work among threads.</summary>
    [Pack("parallel")] public static class Partitioner
    {
        /// <summary>Cuts a range of numbers into smaller ranges, or hands out the elements of a collection.</summary>
        public static OrderablePartitioner<Tuple<int, int>> Create(int fromInclusive, int toExclusive);
        public static OrderablePartitioner<Tuple<int, int>> Create(int fromInclusive, int toExclusive, int rangeSize);
        public static OrderablePartitioner<Tuple<long, long>> Create(long fromInclusive, long toExclusive);
        public static OrderablePartitioner<Tuple<long, long>> Create(long fromInclusive, long toExclusive, long rangeSize);
        [Name("CreateFrom")] public static OrderablePartitioner<TSource> Create<TSource>(IEnumerable<TSource> source);
        [Name("CreateFrom")] public static OrderablePartitioner<TSource> Create<TSource>(TSource[] array, bool loadBalance);
        [Name("CreateFrom")] public static OrderablePartitioner<TSource> Create<TSource>(IList<TSource> list, bool loadBalance);
    }

    /// <summary>A source that is divided among threads.</summary>
    [Pack("parallel")] public abstract class Partitioner<TSource> { }

    /// <summary>A divided source whose elements keep their positions.</summary>
    [Pack("parallel")] public abstract class OrderablePartitioner<TSource> : Partitioner<TSource> { }
}
