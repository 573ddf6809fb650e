using System.Globalization;

namespace System
{
    /// <summary>Something to tell how far work has come.</summary>
    public interface IProgress<in T>
    {
        /// <summary>Tells of progress.</summary>
        void Report(T value);
    }

    /// <summary>Passes each report to a function, which runs apart from the reporter.</summary>
    public class Progress<T> : IProgress<T>
    {
        /// <summary>Creates it with the function to call.</summary>
        public Progress(Action<T> handler);
    }
}

namespace System.Threading
{
    /// <summary>Tells work that it should stop.</summary>
    public readonly struct CancellationToken
    {
        /// <summary>Creates a token that stays as it is.</summary>
        public CancellationToken(bool canceled);
        /// <summary>A token that is never canceled.</summary>
        public static CancellationToken None { get; }
        /// <summary>Whether the work should stop.</summary>
        public bool IsCancellationRequested { get; }
        /// <summary>Whether it has a source that can cancel it.</summary>
        public bool CanBeCanceled { get; }
        /// <summary>Throws OperationCanceledException if the work should stop.</summary>
        public void ThrowIfCancellationRequested();
        /// <summary>Calls a function when the token is canceled.</summary>
        public CancellationTokenRegistration Register(Action callback);
        public static bool operator ==(CancellationToken left, CancellationToken right);
        public static bool operator !=(CancellationToken left, CancellationToken right);
    }

    /// <summary>A function that waits for a token to be canceled.</summary>
    public readonly struct CancellationTokenRegistration : IDisposable
    {
        /// <summary>Takes the function back, and tells whether it was still waiting.</summary>
        public bool Unregister();
        /// <summary>Takes the function back.</summary>
        public void Dispose();
    }

    /// <summary>Gives out a token, and cancels it.</summary>
    public class CancellationTokenSource : IDisposable
    {
        /// <summary>Creates a source, which may cancel itself after a time.</summary>
        public CancellationTokenSource();
        public CancellationTokenSource(int millisecondsDelay);
        public CancellationTokenSource(TimeSpan delay);
        /// <summary>The token to pass to the work.</summary>
        public CancellationToken Token { get; }
        /// <summary>Whether it has been canceled.</summary>
        public bool IsCancellationRequested { get; }
        /// <summary>Asks the work to stop.</summary>
        public void Cancel();
        /// <summary>Asks the work to stop after a time.</summary>
        public void CancelAfter(int millisecondsDelay);
        public void CancelAfter(TimeSpan delay);
        /// <summary>Stops its timer. It cannot be used afterwards.</summary>
        public void Dispose();
        /// <summary>Creates a source that is also canceled when any of the tokens is.</summary>
        public static CancellationTokenSource CreateLinkedTokenSource(params CancellationToken[] tokens);
    }

    /// <summary>Lets only so many tasks in at a time.</summary>
    public class SemaphoreSlim : IDisposable
    {
        /// <summary>Creates it with a number of free places.</summary>
        public SemaphoreSlim(int initialCount);
        public SemaphoreSlim(int initialCount, int maxCount);
        /// <summary>The number of free places.</summary>
        public int CurrentCount { get; }
        /// <summary>Gives a task that ends when the caller has a place.</summary>
        public Task WaitAsync();
        [Name("WaitAsyncOrCancel")] public Task WaitAsync(CancellationToken cancellationToken);
        public Task<bool> WaitAsync(int millisecondsTimeout);
        public Task<bool> WaitAsync(int millisecondsTimeout, CancellationToken cancellationToken);
        public Task<bool> WaitAsync(TimeSpan timeout);
        public Task<bool> WaitAsync(TimeSpan timeout, CancellationToken cancellationToken);
        /// <summary>Blocks until the caller has a place.</summary>
        public void Wait();
        public bool Wait(int millisecondsTimeout);
        public bool Wait(TimeSpan timeout);
        /// <summary>Frees a place, and tells how many were free before.</summary>
        public int Release();
        public int Release(int releaseCount);
        /// <summary>Releases what it holds.</summary>
        public void Dispose();
    }

    /// <summary>What a thread runs.</summary>
    public delegate void ThreadStart();

    /// <summary>What a thread runs, given one argument.</summary>
    public delegate void ParameterizedThreadStart(object obj);

    /// <summary>A thread. A program here has just one.</summary>
    public sealed class Thread
    {
        /// <summary>Not run here: use Task.Run.</summary>
        public Thread(ThreadStart start);
        public Thread(ParameterizedThreadStart start);
        /// <summary>The thread that runs this code.</summary>
        public static Thread CurrentThread { get; }
        /// <summary>A number that tells this thread from others.</summary>
        public int ManagedThreadId { get; }
        /// <summary>The culture for formatting and parsing.</summary>
        public CultureInfo CurrentCulture { get; set; }
        /// <summary>The culture for translated text.</summary>
        public CultureInfo CurrentUICulture { get; set; }
        /// <summary>Blocks for a time. In async code, await Task.Delay instead.</summary>
        public static void Sleep(int millisecondsTimeout);
        public static void Sleep(TimeSpan timeout);
    }

    /// <summary>An object that is made for the lock statement.</summary>
    public sealed class Lock
    {
        /// <summary>Creates a lock.</summary>
        public Lock();
    }

    /// <summary>The values that mean waiting with no limit.</summary>
    public static class Timeout
    {
        /// <summary>No limit, in milliseconds.</summary>
        public const int Infinite = -1;
        /// <summary>No limit, as a TimeSpan.</summary>
        public static readonly TimeSpan InfiniteTimeSpan;
    }

    /// <summary>Changes a variable in one step that no other thread can interrupt.</summary>
    public static class Interlocked
    {
        /// <summary>Adds one, and gives the new value.</summary>
        public static int Increment(ref int location);
        public static long Increment(ref long location);
        /// <summary>Takes one away, and gives the new value.</summary>
        public static int Decrement(ref int location);
        public static long Decrement(ref long location);
        /// <summary>Adds a number, and gives the new value.</summary>
        public static int Add(ref int location1, int value);
        public static long Add(ref long location1, long value);
        /// <summary>Gives the value.</summary>
        public static long Read(ref long location);
        /// <summary>Stores a value, and gives the old one.</summary>
        public static int Exchange(ref int location1, int value);
        public static long Exchange(ref long location1, long value);
        public static double Exchange(ref double location1, double value);
        [Name("ExchangeObject")] public static T Exchange<T>(ref T location1, T value);
        /// <summary>Stores a value if the old one equals the comparand, and gives the old one.</summary>
        public static int CompareExchange(ref int location1, int value, int comparand);
        public static long CompareExchange(ref long location1, long value, long comparand);
        public static double CompareExchange(ref double location1, double value, double comparand);
        [Name("CompareExchangeObject")] public static T CompareExchange<T>(ref T location1, T value, T comparand);
    }
}
