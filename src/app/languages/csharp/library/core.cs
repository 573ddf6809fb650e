// The types that the language itself refers to. Each is partial, and other files add its members.

namespace System
{
    public partial class Object
    {
        /// <summary>Creates an object with no members of its own.</summary>
        public Object();
        /// <summary>Tells whether this object equals another. Unless a type says otherwise, a class compares identity and a struct compares its fields.</summary>
        public virtual bool Equals(object obj);
        /// <summary>Gives a number that is the same for equal objects.</summary>
        public virtual int GetHashCode();
        /// <summary>Gives the object as text. Unless a type says otherwise, that is the type's full name.</summary>
        public virtual string ToString();
        /// <summary>Gives the type that the object has at run time.</summary>
        public Type GetType();
    }

    public abstract partial class ValueType { }
    public abstract partial class Enum : ValueType { }
    public abstract partial class Delegate { }
    public abstract partial class MulticastDelegate : Delegate { }
    public abstract partial class Type { }
    public abstract partial class Attribute { }
    public partial class Exception { }

    public readonly partial struct Void { }
    public readonly partial struct Boolean { }
    public readonly partial struct Char { }
    public readonly partial struct SByte { }
    public readonly partial struct Byte { }
    public readonly partial struct Int16 { }
    public readonly partial struct UInt16 { }
    public readonly partial struct Int32 { }
    public readonly partial struct UInt32 { }
    public readonly partial struct Int64 { }
    public readonly partial struct UInt64 { }
    public readonly partial struct Single { }
    public readonly partial struct Double { }
    public readonly partial struct Decimal { }
    public readonly partial struct Range { }

    public readonly partial struct Index
    {
        /// <summary>Counts a position from the start.</summary>
        public static implicit operator Index(int value);
    }

    public sealed partial class String : IEnumerable<char>
    {
        /// <summary>The number of characters.</summary>
        public int Length { get; }
        /// <summary>The character at a position, counted from 0.</summary>
        public char this[int index] { get; }
        /// <summary>Gives the given number of characters, starting at a position.</summary>
        public string Substring(int startIndex, int length);
    }

    public abstract partial class Array : IEnumerable
    {
        /// <summary>The number of elements, in all dimensions together.</summary>
        public int Length { get; }
    }

    public partial struct Nullable<T> where T : struct
    {
        /// <summary>Whether there is a value, and not null.</summary>
        public bool HasValue { get; }
        /// <summary>The value. It throws InvalidOperationException if there is none.</summary>
        public T Value { get; }
    }

    public partial struct ValueTuple<T1> { }
    public partial struct ValueTuple<T1, T2> { }
    public partial struct ValueTuple<T1, T2, T3> { }
    public partial struct ValueTuple<T1, T2, T3, T4> { }
    public partial struct ValueTuple<T1, T2, T3, T4, T5> { }
    public partial struct ValueTuple<T1, T2, T3, T4, T5, T6> { }
    public partial struct ValueTuple<T1, T2, T3, T4, T5, T6, T7> { }

    public partial interface IDisposable
    {
        /// <summary>Releases what the object holds. A using statement calls it.</summary>
        void Dispose();
    }

    public partial interface IAsyncDisposable
    {
        /// <summary>Releases what the object holds. An await using statement calls it.</summary>
        ValueTask DisposeAsync();
    }

    public partial interface IEquatable<T>
    {
        /// <summary>Tells whether this value equals another of its type.</summary>
        [Name("EqualsTyped")] bool Equals(T other);
    }

    /// <summary>A function that returns nothing.</summary>
    public delegate void Action();
    /// <summary>A function that returns nothing.</summary>
    public delegate void Action<in T>(T obj);
    /// <summary>A function that returns nothing.</summary>
    public delegate void Action<in T1, in T2>(T1 arg1, T2 arg2);
    /// <summary>A function that returns nothing.</summary>
    public delegate void Action<in T1, in T2, in T3>(T1 arg1, T2 arg2, T3 arg3);
    /// <summary>A function that returns nothing.</summary>
    public delegate void Action<in T1, in T2, in T3, in T4>(T1 arg1, T2 arg2, T3 arg3, T4 arg4);
    /// <summary>A function that returns nothing.</summary>
    public delegate void Action<in T1, in T2, in T3, in T4, in T5>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5);
    /// <summary>A function that returns nothing.</summary>
    public delegate void Action<in T1, in T2, in T3, in T4, in T5, in T6>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6);
    /// <summary>A function that returns nothing.</summary>
    public delegate void Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7);
    /// <summary>A function that returns nothing.</summary>
    public delegate void Action<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8);

    /// <summary>A function. The last type argument is what it returns.</summary>
    public delegate TResult Func<out TResult>();
    /// <summary>A function. The last type argument is what it returns.</summary>
    public delegate TResult Func<in T, out TResult>(T arg);
    /// <summary>A function. The last type argument is what it returns.</summary>
    public delegate TResult Func<in T1, in T2, out TResult>(T1 arg1, T2 arg2);
    /// <summary>A function. The last type argument is what it returns.</summary>
    public delegate TResult Func<in T1, in T2, in T3, out TResult>(T1 arg1, T2 arg2, T3 arg3);
    /// <summary>A function. The last type argument is what it returns.</summary>
    public delegate TResult Func<in T1, in T2, in T3, in T4, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4);
    /// <summary>A function. The last type argument is what it returns.</summary>
    public delegate TResult Func<in T1, in T2, in T3, in T4, in T5, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5);
    /// <summary>A function. The last type argument is what it returns.</summary>
    public delegate TResult Func<in T1, in T2, in T3, in T4, in T5, in T6, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6);
    /// <summary>A function. The last type argument is what it returns.</summary>
    public delegate TResult Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7);
    /// <summary>A function. The last type argument is what it returns.</summary>
    public delegate TResult Func<in T1, in T2, in T3, in T4, in T5, in T6, in T7, in T8, out TResult>(T1 arg1, T2 arg2, T3 arg3, T4 arg4, T5 arg5, T6 arg6, T7 arg7, T8 arg8);
}

namespace System.Collections
{
    public partial interface IEnumerable
    {
        /// <summary>Starts reading the sequence. A foreach calls it.</summary>
        [Name("GetObjectEnumerator")] IEnumerator GetEnumerator();
    }

    public partial interface IEnumerator
    {
        /// <summary>The element that the last MoveNext reached.</summary>
        [Name("CurrentObject")] object Current { get; }
        /// <summary>Goes to the next element, and tells whether there was one.</summary>
        bool MoveNext();
        /// <summary>Goes back to before the first element. Most sequences do not support it.</summary>
        void Reset();
    }
}

namespace System.Collections.Generic
{
    public partial interface IEnumerable<out T> : IEnumerable
    {
        /// <summary>Starts reading the sequence. A foreach calls it.</summary>
        new IEnumerator<T> GetEnumerator();
    }

    public partial interface IEnumerator<out T> : IEnumerator, IDisposable
    {
        /// <summary>The element that the last MoveNext reached.</summary>
        new T Current { get; }
    }

    public partial interface IReadOnlyCollection<out T> : IEnumerable<T> { }
    public partial interface IReadOnlyList<out T> : IReadOnlyCollection<T> { }
    public partial interface ICollection<T> : IEnumerable<T> { }
    public partial interface IList<T> : ICollection<T> { }
    public partial class List<T> : IList<T>, IReadOnlyList<T> { }
    public partial interface IAsyncEnumerable<out T> { }
    public partial interface IAsyncEnumerator<out T> : IAsyncDisposable { }
}

namespace System.Linq.Expressions
{
    public abstract partial class Expression { }
    public abstract partial class LambdaExpression : Expression { }
    public sealed partial class Expression<TDelegate> : LambdaExpression { }
}

namespace System.Text
{
    public sealed partial class StringBuilder { }
}

namespace System.Threading.Tasks
{
    public partial class Task { }
    public partial class Task<TResult> : Task { }
    public readonly partial struct ValueTask { }
    public readonly partial struct ValueTask<TResult> { }
}
