namespace System
{
    /// <summary>What surrounds the program.</summary>
    public static partial class Environment
    {
        /// <summary>The line break, which is \n here.</summary>
        public static string NewLine { get; }
        /// <summary>Ends the program at once.</summary>
        public static void Exit(int exitCode);
        /// <summary>A count of milliseconds, for measuring time.</summary>
        public static int TickCount { get; }
        /// <summary>A count of milliseconds, for measuring time.</summary>
        public static long TickCount64 { get; }
        /// <summary>The number of processors.</summary>
        public static int ProcessorCount { get; }
        /// <summary>A number that tells the running thread from others.</summary>
        public static int CurrentManagedThreadId { get; }
        /// <summary>Gives an environment variable. Here there are none, so it gives null.</summary>
        public static string GetEnvironmentVariable(string variable);
    }

    /// <summary>The garbage collector. Here the browser frees memory, so its methods do nothing.</summary>
    public static class GC
    {
        /// <summary>Asks for unused memory to be freed.</summary>
        public static void Collect();
        public static void Collect(int generation);
        /// <summary>Says that an object needs no finalizer.</summary>
        public static void SuppressFinalize(object obj);
        /// <summary>Waits until finalizers have run.</summary>
        public static void WaitForPendingFinalizers();
        /// <summary>Keeps an object in memory up to this point.</summary>
        public static void KeepAlive(object obj);
    }
}

namespace System.Diagnostics
{
    /// <summary>Messages and checks for whoever debugs the program.</summary>
    public static class Debug
    {
        /// <summary>Writes a value’s text.</summary>
        public static void Write(string message);
        public static void Write(object value);
        /// <summary>Writes a value’s text and ends the line.</summary>
        public static void WriteLine(string message);
        public static void WriteLine(object value);
        public static void WriteLine(string message, string category);
        public static void WriteLine(object value, string category);
        [Name("WriteLineFormat")] public static void WriteLine(string format, params object[] args);
        /// <summary>Ends the program if the condition is false.</summary>
        public static void Assert(bool condition, [CallerArgumentExpression("condition")] string message = null);
        /// <summary>Ends the program with a message.</summary>
        public static void Fail(string message);
    }
}
