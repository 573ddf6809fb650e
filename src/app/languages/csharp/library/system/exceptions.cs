namespace System
{
    /// <summary>An error that interrupts the program until a catch handles it.</summary>
    public partial class Exception
    {
        /// <summary>Creates the exception.</summary>
        public Exception();
        public Exception(string message);
        public Exception(string message, Exception innerException);
        /// <summary>What went wrong, in words.</summary>
        public virtual string Message { get; }
        /// <summary>The exception that caused this one, or null.</summary>
        public Exception InnerException { get; }
        /// <summary>In .NET, the methods that the exception passed through. Here it is empty.</summary>
        public virtual string StackTrace { get; }
        /// <summary>The address of a page that explains the error.</summary>
        public string HelpLink { get; set; }
        /// <summary>Gives the innermost exception, which is the first cause.</summary>
        public virtual Exception GetBaseException();
    }

    /// <summary>The base of the exceptions that .NET itself throws.</summary>
    public class SystemException : Exception
    {
        /// <summary>Creates the exception.</summary>
        public SystemException();
        public SystemException(string message);
        public SystemException(string message, Exception innerException);
    }

    /// <summary>An older base class for a program’s own exceptions.</summary>
    public class ApplicationException : Exception
    {
        /// <summary>Creates the exception.</summary>
        public ApplicationException();
        public ApplicationException(string message);
        public ApplicationException(string message, Exception innerException);
    }

    /// <summary>An argument is not valid.</summary>
    public class ArgumentException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public ArgumentException();
        public ArgumentException(string message);
        public ArgumentException(string message, Exception innerException);
        [Name("initWithName")] public ArgumentException(string message, string paramName);
        [Name("initWithName")] public ArgumentException(string message, string paramName, Exception innerException);
        /// <summary>The name of the parameter at fault.</summary>
        public virtual string ParamName { get; }
        /// <summary>Throws if a string is null or empty.</summary>
        public static void ThrowIfNullOrEmpty(string argument, [CallerArgumentExpression("argument")] string paramName = null);
        /// <summary>Throws if a string is null, empty or only white space.</summary>
        public static void ThrowIfNullOrWhiteSpace(string argument, [CallerArgumentExpression("argument")] string paramName = null);
    }

    /// <summary>An argument is null and must not be.</summary>
    public class ArgumentNullException : ArgumentException
    {
        /// <summary>Creates the exception.</summary>
        public ArgumentNullException();
        [Name("initNameFirst")] public ArgumentNullException(string paramName);
        [Name("initNameFirst")] public ArgumentNullException(string paramName, string message);
        public ArgumentNullException(string message, Exception innerException);
        /// <summary>Throws if the argument is null.</summary>
        public static void ThrowIfNull(object argument, [CallerArgumentExpression("argument")] string paramName = null);
    }

    /// <summary>An argument is too small or too large.</summary>
    public class ArgumentOutOfRangeException : ArgumentException
    {
        /// <summary>Creates the exception.</summary>
        public ArgumentOutOfRangeException();
        [Name("initNameFirst")] public ArgumentOutOfRangeException(string paramName);
        [Name("initNameFirst")] public ArgumentOutOfRangeException(string paramName, string message);
        public ArgumentOutOfRangeException(string message, Exception innerException);
        [Name("initWithValue")] public ArgumentOutOfRangeException(string paramName, object actualValue, string message);
        /// <summary>The value that was refused, or null.</summary>
        public object ActualValue { get; }
        /// <summary>Throws if the value is zero.</summary>
        public static void ThrowIfZero<T>(T value, [CallerArgumentExpression("value")] string paramName = null) where T : struct, IComparable<T>;
        /// <summary>Throws if the value is below zero.</summary>
        public static void ThrowIfNegative<T>(T value, [CallerArgumentExpression("value")] string paramName = null) where T : struct, IComparable<T>;
        /// <summary>Throws if the value is not above zero.</summary>
        public static void ThrowIfNegativeOrZero<T>(T value, [CallerArgumentExpression("value")] string paramName = null) where T : struct, IComparable<T>;
        /// <summary>Throws if the value is less than the other.</summary>
        public static void ThrowIfLessThan<T>(T value, T other, [CallerArgumentExpression("value")] string paramName = null) where T : IComparable<T>;
        /// <summary>Throws if the value is at most the other.</summary>
        public static void ThrowIfLessThanOrEqual<T>(T value, T other, [CallerArgumentExpression("value")] string paramName = null) where T : IComparable<T>;
        /// <summary>Throws if the value is greater than the other.</summary>
        public static void ThrowIfGreaterThan<T>(T value, T other, [CallerArgumentExpression("value")] string paramName = null) where T : IComparable<T>;
        /// <summary>Throws if the value is at least the other.</summary>
        public static void ThrowIfGreaterThanOrEqual<T>(T value, T other, [CallerArgumentExpression("value")] string paramName = null) where T : IComparable<T>;
        /// <summary>Throws if the value is equal to the other.</summary>
        public static void ThrowIfEqual<T>(T value, T other, [CallerArgumentExpression("value")] string paramName = null);
        /// <summary>Throws if the value is different from the other.</summary>
        public static void ThrowIfNotEqual<T>(T value, T other, [CallerArgumentExpression("value")] string paramName = null);
    }

    /// <summary>Several exceptions as one, as waiting for tasks throws them.</summary>
    public class AggregateException : Exception
    {
        /// <summary>Creates the exception.</summary>
        public AggregateException();
        public AggregateException(string message);
        public AggregateException(string message, Exception innerException);
        [Name("initFrom")] public AggregateException(params Exception[] innerExceptions);
        [Name("initFrom")] public AggregateException(IEnumerable<Exception> innerExceptions);
        [Name("initWithAll")] public AggregateException(string message, params Exception[] innerExceptions);
        [Name("initWithAll")] public AggregateException(string message, IEnumerable<Exception> innerExceptions);
        /// <summary>The exceptions that it holds.</summary>
        public System.Collections.ObjectModel.ReadOnlyCollection<Exception> InnerExceptions { get; }
        /// <summary>Gives one aggregate that holds the exceptions of all the nested ones.</summary>
        public AggregateException Flatten();
        /// <summary>Throws again those exceptions for which the predicate gives false.</summary>
        public void Handle(Func<Exception, bool> predicate);
    }

    /// <summary>A calculation or a conversion of a number failed.</summary>
    public class ArithmeticException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public ArithmeticException();
        public ArithmeticException(string message);
        public ArithmeticException(string message, Exception innerException);
    }

    /// <summary>A value of the wrong type was stored in an array.</summary>
    public class ArrayTypeMismatchException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public ArrayTypeMismatchException();
        public ArrayTypeMismatchException(string message);
        public ArrayTypeMismatchException(string message, Exception innerException);
    }

    /// <summary>An integer or a decimal was divided by zero.</summary>
    public class DivideByZeroException : ArithmeticException
    {
        /// <summary>Creates the exception.</summary>
        public DivideByZeroException();
        public DivideByZeroException(string message);
        public DivideByZeroException(string message, Exception innerException);
    }

    /// <summary>Text does not have the form that was expected.</summary>
    public class FormatException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public FormatException();
        public FormatException(string message);
        public FormatException(string message, Exception innerException);
    }

    /// <summary>An index is outside an array or a string.</summary>
    public sealed class IndexOutOfRangeException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public IndexOutOfRangeException();
        public IndexOutOfRangeException(string message);
        public IndexOutOfRangeException(string message, Exception innerException);
    }

    /// <summary>An object is not of the type that it was cast to.</summary>
    public class InvalidCastException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public InvalidCastException();
        public InvalidCastException(string message);
        public InvalidCastException(string message, Exception innerException);
    }

    /// <summary>An object cannot do this in its present state.</summary>
    public class InvalidOperationException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public InvalidOperationException();
        public InvalidOperationException(string message);
        public InvalidOperationException(string message, Exception innerException);
    }

    /// <summary>A member has not been written yet.</summary>
    public class NotImplementedException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public NotImplementedException();
        public NotImplementedException(string message);
        public NotImplementedException(string message, Exception innerException);
    }

    /// <summary>An object never does this.</summary>
    public class NotSupportedException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public NotSupportedException();
        public NotSupportedException(string message);
        public NotSupportedException(string message, Exception innerException);
    }

    /// <summary>A member of null was used.</summary>
    public class NullReferenceException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public NullReferenceException();
        public NullReferenceException(string message);
        public NullReferenceException(string message, Exception innerException);
    }

    /// <summary>An object was used after Dispose.</summary>
    public class ObjectDisposedException : InvalidOperationException
    {
        /// <summary>Creates the exception.</summary>
        [Name("initWithName")] public ObjectDisposedException(string objectName);
        [Name("initWithName")] public ObjectDisposedException(string objectName, string message);
        public ObjectDisposedException(string message, Exception innerException);
        /// <summary>The name of the object that was disposed.</summary>
        public string ObjectName { get; }
        /// <summary>Throws for the instance if the condition is true.</summary>
        public static void ThrowIf(bool condition, object instance);
    }

    /// <summary>Work stopped because it was cancelled.</summary>
    public class OperationCanceledException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public OperationCanceledException();
        public OperationCanceledException(string message);
        public OperationCanceledException(string message, Exception innerException);
        [Name("initWithToken")] public OperationCanceledException(System.Threading.CancellationToken token);
        [Name("initWithToken")] public OperationCanceledException(string message, System.Threading.CancellationToken token);
        [Name("initWithToken")] public OperationCanceledException(string message, Exception innerException, System.Threading.CancellationToken token);
        /// <summary>The token that cancelled the work.</summary>
        public System.Threading.CancellationToken CancellationToken { get; }
    }

    /// <summary>There is not enough memory.</summary>
    public class OutOfMemoryException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public OutOfMemoryException();
        public OutOfMemoryException(string message);
        public OutOfMemoryException(string message, Exception innerException);
    }

    /// <summary>A number does not fit its type.</summary>
    public class OverflowException : ArithmeticException
    {
        /// <summary>Creates the exception.</summary>
        public OverflowException();
        public OverflowException(string message);
        public OverflowException(string message, Exception innerException);
    }

    /// <summary>This operating system cannot do it.</summary>
    public class PlatformNotSupportedException : NotSupportedException
    {
        /// <summary>Creates the exception.</summary>
        public PlatformNotSupportedException();
        public PlatformNotSupportedException(string message);
        public PlatformNotSupportedException(string message, Exception innerException);
    }

    /// <summary>An array has the wrong number of dimensions.</summary>
    public class RankException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public RankException();
        public RankException(string message);
        public RankException(string message, Exception innerException);
    }

    /// <summary>Calls are nested too deeply. A real one cannot be caught.</summary>
    public sealed class StackOverflowException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public StackOverflowException();
        public StackOverflowException(string message);
        public StackOverflowException(string message, Exception innerException);
    }

    /// <summary>The time allowed has run out.</summary>
    public class TimeoutException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public TimeoutException();
        public TimeoutException(string message);
        public TimeoutException(string message, Exception innerException);
    }

    /// <summary>A static constructor or a static field’s initialiser threw.</summary>
    public sealed class TypeInitializationException : SystemException { }

    /// <summary>Access was refused.</summary>
    public class UnauthorizedAccessException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public UnauthorizedAccessException();
        public UnauthorizedAccessException(string message);
        public UnauthorizedAccessException(string message, Exception innerException);
    }
}

namespace System.Collections.Generic
{
    /// <summary>A dictionary does not have the key.</summary>
    public class KeyNotFoundException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public KeyNotFoundException();
        public KeyNotFoundException(string message);
        public KeyNotFoundException(string message, Exception innerException);
    }
}

namespace System.Diagnostics
{
    /// <summary>Code ran that was meant never to run.</summary>
    public sealed class UnreachableException : Exception
    {
        /// <summary>Creates the exception.</summary>
        public UnreachableException();
        public UnreachableException(string message);
        public UnreachableException(string message, Exception innerException);
    }
}

namespace System.IO
{
    /// <summary>Reading or writing failed.</summary>
    public class IOException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public IOException();
        public IOException(string message);
        public IOException(string message, Exception innerException);
    }

    /// <summary>A folder does not exist.</summary>
    public class DirectoryNotFoundException : IOException
    {
        /// <summary>Creates the exception.</summary>
        public DirectoryNotFoundException();
        public DirectoryNotFoundException(string message);
        public DirectoryNotFoundException(string message, Exception innerException);
    }

    /// <summary>There is nothing more to read.</summary>
    public class EndOfStreamException : IOException
    {
        /// <summary>Creates the exception.</summary>
        public EndOfStreamException();
        public EndOfStreamException(string message);
        public EndOfStreamException(string message, Exception innerException);
    }

    /// <summary>A file does not exist.</summary>
    public class FileNotFoundException : IOException
    {
        /// <summary>Creates the exception.</summary>
        public FileNotFoundException();
        public FileNotFoundException(string message);
        public FileNotFoundException(string message, Exception innerException);
        [Name("initWithName")] public FileNotFoundException(string message, string fileName);
        [Name("initWithName")] public FileNotFoundException(string message, string fileName, Exception innerException);
        /// <summary>The name of the missing file.</summary>
        public string FileName { get; }
    }

    /// <summary>Data does not have the form that was expected.</summary>
    public sealed class InvalidDataException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public InvalidDataException();
        public InvalidDataException(string message);
        public InvalidDataException(string message, Exception innerException);
    }
}

namespace System.Runtime.CompilerServices
{
    /// <summary>No arm of a switch expression matched.</summary>
    public sealed class SwitchExpressionException : InvalidOperationException
    {
        /// <summary>Creates the exception.</summary>
        public SwitchExpressionException();
        public SwitchExpressionException(string message);
        public SwitchExpressionException(string message, Exception innerException);
    }
}

namespace System.Threading
{
    /// <summary>A semaphore was released too often.</summary>
    public class SemaphoreFullException : SystemException
    {
        /// <summary>Creates the exception.</summary>
        public SemaphoreFullException();
        public SemaphoreFullException(string message);
        public SemaphoreFullException(string message, Exception innerException);
    }
}

namespace System.Threading.Tasks
{
    /// <summary>A task was cancelled.</summary>
    public class TaskCanceledException : OperationCanceledException
    {
        /// <summary>Creates the exception.</summary>
        public TaskCanceledException();
        public TaskCanceledException(string message);
        public TaskCanceledException(string message, Exception innerException);
    }
}
