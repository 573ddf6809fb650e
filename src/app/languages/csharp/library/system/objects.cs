namespace System
{
    public partial class Object
    {
        /// <summary>Tells whether two objects are equal. Either may be null.</summary>
        public static bool Equals(object objA, object objB);
        /// <summary>Tells whether two references are to the very same object.</summary>
        public static bool ReferenceEquals(object objA, object objB);
        /// <summary>Gives a new object with the same values in its fields.</summary>
        protected object MemberwiseClone();
    }

    /// <summary>A value that may be null. It is usually written T?.</summary>
    public partial struct Nullable<T>
    {
        /// <summary>Creates one that has a value.</summary>
        public Nullable(T value);
        /// <summary>Gives the value, or a default if there is none.</summary>
        public T GetValueOrDefault();
        public T GetValueOrDefault(T defaultValue);
    }

    /// <summary>A position, counted from the start or, as ^1, from the end.</summary>
    public readonly partial struct Index : IEquatable<Index>
    {
        /// <summary>Creates a position.</summary>
        public Index(int value, bool fromEnd = false);
        /// <summary>The number that is counted.</summary>
        public int Value { get; }
        /// <summary>Whether it counts from the end.</summary>
        public bool IsFromEnd { get; }
        /// <summary>The first position.</summary>
        public static Index Start { get; }
        /// <summary>The position after the last.</summary>
        public static Index End { get; }
        /// <summary>Counts a position from the start.</summary>
        public static Index FromStart(int value);
        /// <summary>Counts a position from the end.</summary>
        public static Index FromEnd(int value);
        /// <summary>Gives the position from the start, in a collection of the given length.</summary>
        public int GetOffset(int length);
        /// <summary>Tells whether two positions are written alike.</summary>
        [Name("EqualsTyped")] public bool Equals(Index other);
    }

    /// <summary>The positions from a start up to, but not including, an end. It is written 1..3.</summary>
    public readonly partial struct Range : IEquatable<Range>
    {
        /// <summary>Creates a range.</summary>
        public Range(Index start, Index end);
        /// <summary>The first position.</summary>
        public Index Start { get; }
        /// <summary>The position after the last.</summary>
        public Index End { get; }
        /// <summary>The range of everything.</summary>
        public static Range All { get; }
        /// <summary>Gives the range from a position on.</summary>
        public static Range StartAt(Index start);
        /// <summary>Gives the range up to a position.</summary>
        public static Range EndAt(Index end);
        /// <summary>Tells whether two ranges are written alike.</summary>
        [Name("EqualsTyped")] public bool Equals(Range other);
    }

    /// <summary>A type that can be compared with any object, for sorting.</summary>
    public interface IComparable
    {
        /// <summary>Gives a negative number if this comes first, 0 for a tie, and a positive number if the other comes first.</summary>
        [Name("CompareToObject")] int CompareTo(object obj);
    }

    /// <summary>A type whose values have an order.</summary>
    public interface IComparable<in T>
    {
        /// <summary>Gives a negative number if this comes first, 0 for a tie, and a positive number if the other comes first.</summary>
        int CompareTo(T other);
    }

    /// <summary>A type whose text can follow a format.</summary>
    public interface IFormattable
    {
        /// <summary>Gives the value as text, in a format and a culture.</summary>
        [Name("ToFormattedString")] string ToString(string format, IFormatProvider formatProvider);
    }

    /// <summary>A type that can copy itself.</summary>
    public interface ICloneable
    {
        /// <summary>Gives a copy.</summary>
        object Clone();
    }

    /// <summary>The base of all delegates.</summary>
    public abstract partial class Delegate
    {
        /// <summary>Gives each of the delegates that were added together with +.</summary>
        public Delegate[] GetInvocationList();
        /// <summary>Gives a delegate that calls one and then the other, as + does.</summary>
        public static Delegate Combine(Delegate a, Delegate b);
        /// <summary>Gives a delegate without the last call of another, as - does.</summary>
        public static Delegate Remove(Delegate source, Delegate value);
    }

    /// <summary>A test of a value.</summary>
    public delegate bool Predicate<in T>(T obj);
    /// <summary>An order: negative if x comes first, 0 for a tie, positive if y comes first.</summary>
    public delegate int Comparison<in T>(T x, T y);
    /// <summary>A function from one type to another.</summary>
    public delegate TOutput Converter<in TInput, out TOutput>(TInput input);
    /// <summary>A method that handles an event.</summary>
    public delegate void EventHandler(object sender, EventArgs e);
    /// <summary>A method that handles an event and its data.</summary>
    public delegate void EventHandler<in TEventArgs>(object sender, TEventArgs e);

    /// <summary>The base of the data that events carry.</summary>
    public class EventArgs
    {
        /// <summary>Creates one with no data.</summary>
        public EventArgs();
        /// <summary>The value for an event that has no data.</summary>
        public static readonly EventArgs Empty;
    }

    /// <summary>A value that is made when it is first needed.</summary>
    public class Lazy<T>
    {
        /// <summary>Creates one that will call a function, or the type’s constructor.</summary>
        public Lazy();
        [Name("initWithFactory")] public Lazy(Func<T> valueFactory);
        [Name("initWithFactory")] public Lazy(Func<T> valueFactory, bool isThreadSafe);
        [Name("initWithValue")] public Lazy(T value);
        /// <summary>The value. The first read makes it.</summary>
        public T Value { get; }
        /// <summary>Whether the value has been made.</summary>
        public bool IsValueCreated { get; }
    }

    /// <summary>The base of the notes in square brackets that declarations can carry.</summary>
    public abstract partial class Attribute
    {
        /// <summary>Creates the attribute.</summary>
        protected Attribute();
    }

    /// <summary>The kinds of declaration that an attribute may be put on.</summary>
    [Flags] public enum AttributeTargets
    {
        Assembly = 1, Module = 2, Class = 4, Struct = 8, Enum = 16, Constructor = 32, Method = 64, Property = 128,
        Field = 256, Event = 512, Interface = 1024, Parameter = 2048, Delegate = 4096, ReturnValue = 8192,
        GenericParameter = 16384, All = 32767,
    }
}

namespace System.Linq.Expressions
{
    /// <summary>A lambda that is kept as a description of its code.</summary>
    public sealed partial class Expression<TDelegate>
    {
        /// <summary>Gives a delegate that runs the lambda.</summary>
        public TDelegate Compile();
    }
}
