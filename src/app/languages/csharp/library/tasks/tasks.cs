using System.Runtime.CompilerServices;
using System.Threading;

namespace System.Threading.Tasks
{
    /// <summary>Work that may end later. Await it to go on when it has.</summary>
    public partial class Task : IDisposable
    {
        /// <summary>Creates a task that does nothing until Start is called.</summary>
        public Task(Action action);
        public Task(Action action, CancellationToken cancellationToken);
        /// <summary>A task that has already succeeded.</summary>
        public static Task CompletedTask { get; }
        /// <summary>An older way to start tasks than Task.Run.</summary>
        public static TaskFactory Factory { get; }
        /// <summary>A number that tells this task from others.</summary>
        public int Id { get; }
        /// <summary>How far the task has come.</summary>
        public TaskStatus Status { get; }
        /// <summary>Whether it has ended, in any way.</summary>
        public bool IsCompleted { get; }
        /// <summary>Whether it has ended with no exception or cancellation.</summary>
        public bool IsCompletedSuccessfully { get; }
        /// <summary>Whether it was canceled.</summary>
        public bool IsCanceled { get; }
        /// <summary>Whether it ended with an exception.</summary>
        public bool IsFaulted { get; }
        /// <summary>All that the task threw, or null.</summary>
        public AggregateException Exception { get; }
        /// <summary>Queues a task that was made with new.</summary>
        public void Start();
        /// <summary>Runs a task that was made with new, here and now.</summary>
        public void RunSynchronously();
        /// <summary>Blocks until the task ends. A failure comes wrapped in an AggregateException.</summary>
        public void Wait();
        public bool Wait(int millisecondsTimeout);
        public bool Wait(int millisecondsTimeout, CancellationToken cancellationToken);
        public bool Wait(TimeSpan timeout);
        [Name("WaitOrCancel")] public void Wait(CancellationToken cancellationToken);
        /// <summary>Gives a task that ends with this one, or earlier on a timeout or cancellation.</summary>
        public Task WaitAsync(TimeSpan timeout);
        public Task WaitAsync(TimeSpan timeout, CancellationToken cancellationToken);
        [Name("WaitAsyncOrCancel")] public Task WaitAsync(CancellationToken cancellationToken);
        /// <summary>Gives what await uses. Its GetResult blocks until the work ends.</summary>
        public TaskAwaiter GetAwaiter();
        /// <summary>Says whether to go on in the same context. A console program has none.</summary>
        public ConfiguredTaskAwaitable ConfigureAwait(bool continueOnCapturedContext);
        /// <summary>Runs a function when the task ends, and gives the task for that.</summary>
        public Task ContinueWith(Action<Task> continuationAction);
        public Task ContinueWith(Action<Task> continuationAction, TaskContinuationOptions continuationOptions);
        [Name("ContinueWithOf")] public Task<TResult> ContinueWith<TResult>(Func<Task, TResult> continuationFunction);
        [Name("ContinueWithOf")] public Task<TResult> ContinueWith<TResult>(Func<Task, TResult> continuationFunction, TaskContinuationOptions continuationOptions);
        /// <summary>Releases a task that has ended. It is rarely needed.</summary>
        public void Dispose();
        /// <summary>Queues work to run apart from the caller, and gives its task.</summary>
        public static Task Run(Action action);
        public static Task Run(Action action, CancellationToken cancellationToken);
        [Name("RunOf")] public static Task<TResult> Run<TResult>(Func<TResult> function);
        [Name("RunOf")] public static Task<TResult> Run<TResult>(Func<TResult> function, CancellationToken cancellationToken);
        [Name("RunAsync")] public static Task Run(Func<Task> function);
        [Name("RunAsync")] public static Task Run(Func<Task> function, CancellationToken cancellationToken);
        [Name("RunAsyncOf")] public static Task<TResult> Run<TResult>(Func<Task<TResult>> function);
        [Name("RunAsyncOf")] public static Task<TResult> Run<TResult>(Func<Task<TResult>> function, CancellationToken cancellationToken);
        /// <summary>Gives a task that ends after a time, without blocking.</summary>
        public static Task Delay(int millisecondsDelay);
        public static Task Delay(int millisecondsDelay, CancellationToken cancellationToken);
        public static Task Delay(TimeSpan delay);
        public static Task Delay(TimeSpan delay, CancellationToken cancellationToken);
        /// <summary>Await it to let other work run first.</summary>
        public static YieldAwaitable Yield();
        /// <summary>Gives a task that already has this result.</summary>
        public static Task<TResult> FromResult<TResult>(TResult result);
        /// <summary>Gives a task that has already failed.</summary>
        public static Task FromException(Exception exception);
        [Name("FromExceptionOf")] public static Task<TResult> FromException<TResult>(Exception exception);
        /// <summary>Gives a task that is already canceled.</summary>
        public static Task FromCanceled(CancellationToken cancellationToken);
        [Name("FromCanceledOf")] public static Task<TResult> FromCanceled<TResult>(CancellationToken cancellationToken);
        /// <summary>Gives a task that ends when all have, with their results in the order of the tasks.</summary>
        public static Task WhenAll(params Task[] tasks);
        public static Task WhenAll(IEnumerable<Task> tasks);
        [Name("WhenAllOf")] public static Task<TResult[]> WhenAll<TResult>(params Task<TResult>[] tasks);
        [Name("WhenAllOf")] public static Task<TResult[]> WhenAll<TResult>(IEnumerable<Task<TResult>> tasks);
        /// <summary>Gives a task whose result is the first of these to end.</summary>
        public static Task<Task> WhenAny(params Task[] tasks);
        public static Task<Task> WhenAny(IEnumerable<Task> tasks);
        [Name("WhenAnyOf")] public static Task<Task<TResult>> WhenAny<TResult>(params Task<TResult>[] tasks);
        [Name("WhenAnyOf")] public static Task<Task<TResult>> WhenAny<TResult>(IEnumerable<Task<TResult>> tasks);
        /// <summary>Gives the tasks one by one, as they end.</summary>
        public static IAsyncEnumerable<Task> WhenEach(params Task[] tasks);
        public static IAsyncEnumerable<Task> WhenEach(IEnumerable<Task> tasks);
        [Name("WhenEachOf")] public static IAsyncEnumerable<Task<TResult>> WhenEach<TResult>(params Task<TResult>[] tasks);
        [Name("WhenEachOf")] public static IAsyncEnumerable<Task<TResult>> WhenEach<TResult>(IEnumerable<Task<TResult>> tasks);
        /// <summary>Blocks until all the tasks have ended.</summary>
        public static void WaitAll(params Task[] tasks);
        public static void WaitAll(IEnumerable<Task> tasks);
        public static bool WaitAll(Task[] tasks, int millisecondsTimeout);
        public static bool WaitAll(Task[] tasks, TimeSpan timeout);
        /// <summary>Blocks until one of the tasks has ended, and gives its position.</summary>
        public static int WaitAny(params Task[] tasks);
        public static int WaitAny(Task[] tasks, int millisecondsTimeout);
        public static int WaitAny(Task[] tasks, TimeSpan timeout);
    }

    /// <summary>Work that gives a result later. Await it to get the result.</summary>
    public partial class Task<TResult>
    {
        /// <summary>Creates a task that does nothing until Start is called.</summary>
        public Task(Func<TResult> function);
        public Task(Func<TResult> function, CancellationToken cancellationToken);
        /// <summary>Blocks until there is a result. A failure comes wrapped in an AggregateException.</summary>
        public TResult Result { get; }
        /// <summary>Gives a task that ends with this one, or earlier on a timeout or cancellation.</summary>
        public new Task<TResult> WaitAsync(TimeSpan timeout);
        public new Task<TResult> WaitAsync(TimeSpan timeout, CancellationToken cancellationToken);
        [Name("WaitAsyncOrCancel")] public new Task<TResult> WaitAsync(CancellationToken cancellationToken);
        /// <summary>Gives what await uses. Its GetResult blocks until the work ends.</summary>
        public new TaskAwaiter<TResult> GetAwaiter();
        /// <summary>Says whether to go on in the same context. A console program has none.</summary>
        public new ConfiguredTaskAwaitable<TResult> ConfigureAwait(bool continueOnCapturedContext);
        /// <summary>Runs a function when the task ends, and gives the task for that.</summary>
        public Task ContinueWith(Action<Task<TResult>> continuationAction);
        public Task ContinueWith(Action<Task<TResult>> continuationAction, TaskContinuationOptions continuationOptions);
        [Name("ContinueWithOf")] public Task<TNewResult> ContinueWith<TNewResult>(Func<Task<TResult>, TNewResult> continuationFunction);
        [Name("ContinueWithOf")] public Task<TNewResult> ContinueWith<TNewResult>(Func<Task<TResult>, TNewResult> continuationFunction, TaskContinuationOptions continuationOptions);
    }

    /// <summary>How far a task has come.</summary>
    public enum TaskStatus { Created, WaitingForActivation, WaitingToRun, Running, WaitingForChildrenToComplete, RanToCompletion, Canceled, Faulted }

    /// <summary>Says after which endings a continuation runs.</summary>
    [Flags]
    public enum TaskContinuationOptions
    {
        None = 0,
        NotOnRanToCompletion = 0x10000,
        NotOnFaulted = 0x20000,
        OnlyOnCanceled = 0x30000,
        NotOnCanceled = 0x40000,
        OnlyOnFaulted = 0x50000,
        OnlyOnRanToCompletion = 0x60000,
        ExecuteSynchronously = 0x80000,
    }

    /// <summary>An older way to start tasks than Task.Run.</summary>
    public class TaskFactory
    {
        /// <summary>Queues work. Unlike Task.Run, it does not wait for a task that the work returns.</summary>
        public Task StartNew(Action action);
        public Task StartNew(Action action, CancellationToken cancellationToken);
        [Name("StartNewOf")] public Task<TResult> StartNew<TResult>(Func<TResult> function);
        [Name("StartNewOf")] public Task<TResult> StartNew<TResult>(Func<TResult> function, CancellationToken cancellationToken);
    }

    /// <summary>Methods for tasks whose result is a task.</summary>
    public static class TaskExtensions
    {
        /// <summary>Gives a task that ends when the inner one does.</summary>
        public static Task Unwrap(this Task<Task> task);
        [Name("UnwrapOf")] public static Task<TResult> Unwrap<TResult>(this Task<Task<TResult>> task);
    }

    /// <summary>A lighter task, for work that has often ended already. Await it only once.</summary>
    public readonly partial struct ValueTask
    {
        /// <summary>Wraps a task.</summary>
        public ValueTask(Task task);
        /// <summary>One that has already succeeded.</summary>
        public static ValueTask CompletedTask { get; }
        /// <summary>Gives one that already has this result.</summary>
        public static ValueTask<TResult> FromResult<TResult>(TResult result);
        /// <summary>Whether it has ended, in any way.</summary>
        public bool IsCompleted { get; }
        /// <summary>Whether it has ended with no exception or cancellation.</summary>
        public bool IsCompletedSuccessfully { get; }
        /// <summary>Whether it was canceled.</summary>
        public bool IsCanceled { get; }
        /// <summary>Whether it ended with an exception.</summary>
        public bool IsFaulted { get; }
        /// <summary>Gives an ordinary task for the same work.</summary>
        public Task AsTask();
        /// <summary>Gives what await uses. Its GetResult blocks until the work ends.</summary>
        public TaskAwaiter GetAwaiter();
        /// <summary>Says whether to go on in the same context. A console program has none.</summary>
        public ConfiguredTaskAwaitable ConfigureAwait(bool continueOnCapturedContext);
    }

    /// <summary>A lighter task, for a result that is often there already. Await it only once.</summary>
    public readonly partial struct ValueTask<TResult>
    {
        /// <summary>Wraps a task or a result.</summary>
        public ValueTask(Task<TResult> task);
        [Name("initWithResult")] public ValueTask(TResult result);
        /// <summary>Whether it has ended, in any way.</summary>
        public bool IsCompleted { get; }
        /// <summary>Whether it has ended with no exception or cancellation.</summary>
        public bool IsCompletedSuccessfully { get; }
        /// <summary>Whether it was canceled.</summary>
        public bool IsCanceled { get; }
        /// <summary>Whether it ended with an exception.</summary>
        public bool IsFaulted { get; }
        /// <summary>The result. Read it only when the work has ended.</summary>
        public TResult Result { get; }
        /// <summary>Gives an ordinary task for the same work.</summary>
        public Task<TResult> AsTask();
        /// <summary>Gives what await uses. Its GetResult blocks until the work ends.</summary>
        public TaskAwaiter<TResult> GetAwaiter();
        /// <summary>Says whether to go on in the same context. A console program has none.</summary>
        public ConfiguredTaskAwaitable<TResult> ConfigureAwait(bool continueOnCapturedContext);
    }

    /// <summary>A task that your own code ends.</summary>
    public class TaskCompletionSource
    {
        /// <summary>Creates a source whose task has not ended.</summary>
        public TaskCompletionSource();
        /// <summary>The task to hand out.</summary>
        public Task Task { get; }
        /// <summary>Makes the task succeed.</summary>
        public void SetResult();
        /// <summary>Makes the task fail.</summary>
        public void SetException(Exception exception);
        /// <summary>Cancels the task.</summary>
        public void SetCanceled();
        public void SetCanceled(CancellationToken cancellationToken);
        /// <summary>Makes the task succeed, unless it has ended.</summary>
        public bool TrySetResult();
        /// <summary>Makes the task fail, unless it has ended.</summary>
        public bool TrySetException(Exception exception);
        /// <summary>Cancels the task, unless it has ended.</summary>
        public bool TrySetCanceled();
        public bool TrySetCanceled(CancellationToken cancellationToken);
    }

    /// <summary>A task whose result your own code gives.</summary>
    public class TaskCompletionSource<TResult>
    {
        /// <summary>Creates a source whose task has not ended.</summary>
        public TaskCompletionSource();
        /// <summary>The task to hand out.</summary>
        public Task<TResult> Task { get; }
        /// <summary>Makes the task succeed.</summary>
        public void SetResult(TResult result);
        /// <summary>Makes the task fail.</summary>
        public void SetException(Exception exception);
        /// <summary>Cancels the task.</summary>
        public void SetCanceled();
        public void SetCanceled(CancellationToken cancellationToken);
        /// <summary>Makes the task succeed, unless it has ended.</summary>
        public bool TrySetResult(TResult result);
        /// <summary>Makes the task fail, unless it has ended.</summary>
        public bool TrySetException(Exception exception);
        /// <summary>Cancels the task, unless it has ended.</summary>
        public bool TrySetCanceled();
        public bool TrySetCanceled(CancellationToken cancellationToken);
    }
}
