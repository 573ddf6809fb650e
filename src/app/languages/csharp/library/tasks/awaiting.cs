using System.Runtime.CompilerServices;
using System.Threading;

namespace System.Runtime.CompilerServices
{
    /// <summary>What await uses to wait for a task.</summary>
    public readonly struct TaskAwaiter
    {
        /// <summary>Whether the task has ended.</summary>
        public bool IsCompleted { get; }
        /// <summary>Blocks until the task ends. A failure is thrown as it is, not wrapped.</summary>
        public void GetResult();
        /// <summary>Runs a function when the task ends.</summary>
        public void OnCompleted(Action continuation);
    }

    /// <summary>What ConfigureAwait gives. Await it.</summary>
    public readonly struct ConfiguredTaskAwaitable
    {
        /// <summary>Gives what await uses.</summary>
        public TaskAwaiter GetAwaiter();
    }

    /// <summary>What await uses to wait for a task.</summary>
    public readonly struct TaskAwaiter<TResult>
    {
        /// <summary>Whether the task has ended.</summary>
        public bool IsCompleted { get; }
        /// <summary>Blocks until the task ends. A failure is thrown as it is, not wrapped.</summary>
        public TResult GetResult();
        /// <summary>Runs a function when the task ends.</summary>
        public void OnCompleted(Action continuation);
    }

    /// <summary>What ConfigureAwait gives. Await it.</summary>
    public readonly struct ConfiguredTaskAwaitable<TResult>
    {
        /// <summary>Gives what await uses.</summary>
        public TaskAwaiter<TResult> GetAwaiter();
    }

    /// <summary>What Task.Yield gives. Await it.</summary>
    public readonly struct YieldAwaitable
    {
        /// <summary>Gives what await uses.</summary>
        public TaskAwaiter GetAwaiter();
    }

    /// <summary>An async sequence with a token, for await foreach.</summary>
    public readonly struct ConfiguredCancelableAsyncEnumerable<T>
    {
        /// <summary>Hands a token to the sequence when it is read.</summary>
        public ConfiguredCancelableAsyncEnumerable<T> WithCancellation(CancellationToken cancellationToken);
        /// <summary>Says whether to go on in the same context. A console program has none.</summary>
        public ConfiguredCancelableAsyncEnumerable<T> ConfigureAwait(bool continueOnCapturedContext);
        /// <summary>Starts reading the sequence. An await foreach calls it.</summary>
        public IAsyncEnumerator<T> GetAsyncEnumerator();
    }
}

namespace System.Collections.Generic
{
    /// <summary>A sequence whose elements may take time to arrive. Read it with await foreach.</summary>
    public partial interface IAsyncEnumerable<out T>
    {
        /// <summary>Starts reading the sequence. An await foreach calls it.</summary>
        IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default);
    }

    /// <summary>One reading of an async sequence.</summary>
    public partial interface IAsyncEnumerator<out T>
    {
        /// <summary>The element that the last MoveNextAsync reached.</summary>
        T Current { get; }
        /// <summary>Goes to the next element, and tells whether there was one.</summary>
        ValueTask<bool> MoveNextAsync();
    }
}

namespace System.Threading.Tasks
{
    /// <summary>Ways to read an async sequence.</summary>
    public static class TaskAsyncEnumerableExtensions
    {
        /// <summary>Hands a token to the sequence when await foreach reads it.</summary>
        public static ConfiguredCancelableAsyncEnumerable<T> WithCancellation<T>(this IAsyncEnumerable<T> source, CancellationToken cancellationToken);
        /// <summary>Says whether to go on in the same context. A console program has none.</summary>
        public static ConfiguredCancelableAsyncEnumerable<T> ConfigureAwait<T>(this IAsyncEnumerable<T> source, bool continueOnCapturedContext);
        /// <summary>Gives an ordinary sequence, which blocks while it waits for each element.</summary>
        public static IEnumerable<T> ToBlockingEnumerable<T>(this IAsyncEnumerable<T> source, CancellationToken cancellationToken = default);
    }
}
