namespace System.Numerics
{
    /// <summary>A type whose values can be added.</summary>
    public interface IAdditionOperators<TSelf, TOther, TResult>
    {
        static abstract TResult operator +(TSelf left, TOther right);
    }

    /// <summary>A type whose values can be subtracted.</summary>
    public interface ISubtractionOperators<TSelf, TOther, TResult>
    {
        static abstract TResult operator -(TSelf left, TOther right);
    }

    /// <summary>A type whose values can be multiplied.</summary>
    public interface IMultiplyOperators<TSelf, TOther, TResult>
    {
        static abstract TResult operator *(TSelf left, TOther right);
    }

    /// <summary>A type whose values can be divided.</summary>
    public interface IDivisionOperators<TSelf, TOther, TResult>
    {
        static abstract TResult operator /(TSelf left, TOther right);
    }

    /// <summary>A type whose values can be divided for a remainder.</summary>
    public interface IModulusOperators<TSelf, TOther, TResult>
    {
        static abstract TResult operator %(TSelf left, TOther right);
    }

    /// <summary>A type that has == and !=.</summary>
    public interface IEqualityOperators<TSelf, TOther, TResult>
    {
        static abstract TResult operator ==(TSelf left, TOther right);
        static abstract TResult operator !=(TSelf left, TOther right);
    }

    /// <summary>A type that has the operators of order.</summary>
    public interface IComparisonOperators<TSelf, TOther, TResult> : IEqualityOperators<TSelf, TOther, TResult>
    {
        static abstract TResult operator <(TSelf left, TOther right);
        static abstract TResult operator <=(TSelf left, TOther right);
        static abstract TResult operator >(TSelf left, TOther right);
        static abstract TResult operator >=(TSelf left, TOther right);
    }

    /// <summary>A type that has - before a value.</summary>
    public interface IUnaryNegationOperators<TSelf, TResult>
    {
        static abstract TResult operator -(TSelf value);
    }

    /// <summary>A type that has + before a value.</summary>
    public interface IUnaryPlusOperators<TSelf, TResult>
    {
        static abstract TResult operator +(TSelf value);
    }

    /// <summary>A type that has ++.</summary>
    public interface IIncrementOperators<TSelf>
    {
        static abstract TSelf operator ++(TSelf value);
    }

    /// <summary>A type that has --.</summary>
    public interface IDecrementOperators<TSelf>
    {
        static abstract TSelf operator --(TSelf value);
    }

    /// <summary>A type with a value that changes nothing when it is added.</summary>
    public interface IAdditiveIdentity<TSelf, TResult>
    {
        /// <summary>The value that changes nothing when it is added.</summary>
        static abstract TResult AdditiveIdentity { get; }
    }

    /// <summary>A type with a value that changes nothing when it is multiplied by.</summary>
    public interface IMultiplicativeIdentity<TSelf, TResult>
    {
        /// <summary>The value that changes nothing when it is multiplied by.</summary>
        static abstract TResult MultiplicativeIdentity { get; }
    }

    /// <summary>A type with a smallest and a largest value.</summary>
    public interface IMinMaxValue<TSelf>
    {
        /// <summary>The smallest value of the type.</summary>
        static abstract TSelf MinValue { get; }
        /// <summary>The largest value of the type.</summary>
        static abstract TSelf MaxValue { get; }
    }

    /// <summary>A type that has arithmetic, for generic code.</summary>
    public interface INumberBase<TSelf> :
        IAdditionOperators<TSelf, TSelf, TSelf>, ISubtractionOperators<TSelf, TSelf, TSelf>,
        IMultiplyOperators<TSelf, TSelf, TSelf>, IDivisionOperators<TSelf, TSelf, TSelf>,
        IUnaryNegationOperators<TSelf, TSelf>, IUnaryPlusOperators<TSelf, TSelf>,
        IIncrementOperators<TSelf>, IDecrementOperators<TSelf>, IEqualityOperators<TSelf, TSelf, bool>,
        IAdditiveIdentity<TSelf, TSelf>, IMultiplicativeIdentity<TSelf, TSelf>,
        IEquatable<TSelf>, IFormattable, IParsable<TSelf>
    {
        /// <summary>The number 0.</summary>
        static abstract TSelf Zero { get; }
        /// <summary>The number 1.</summary>
        static abstract TSelf One { get; }
        /// <summary>Gives the number without its sign.</summary>
        static abstract TSelf Abs(TSelf value);
        /// <summary>Tells whether the number is zero.</summary>
        static abstract bool IsZero(TSelf value);
        /// <summary>Tells whether the number has a minus sign.</summary>
        static abstract bool IsNegative(TSelf value);
        /// <summary>Tells whether the number has no minus sign. Zero has none.</summary>
        static abstract bool IsPositive(TSelf value);
        /// <summary>Tells whether the number has no fraction.</summary>
        static abstract bool IsInteger(TSelf value);
        /// <summary>Tells whether the number is whole and even.</summary>
        static abstract bool IsEvenInteger(TSelf value);
        /// <summary>Tells whether the number is whole and odd.</summary>
        static abstract bool IsOddInteger(TSelf value);
        /// <summary>Converts a number of any type. It throws OverflowException if the value does not fit.</summary>
        static abstract TSelf CreateChecked<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. A value that does not fit becomes the nearest that does.</summary>
        static abstract TSelf CreateSaturating<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. An integer that does not fit loses its high bits.</summary>
        static abstract TSelf CreateTruncating<TOther>(TOther value) where TOther : INumberBase<TOther>;
    }

    /// <summary>Any numeric type, for generic code: where T : INumber&lt;T&gt; lets a method add, compare and use T.Zero.</summary>
    public interface INumber<TSelf> :
        INumberBase<TSelf>, IComparable, IComparable<TSelf>,
        IComparisonOperators<TSelf, TSelf, bool>, IModulusOperators<TSelf, TSelf, TSelf>
    {
        /// <summary>Gives the larger of two numbers.</summary>
        static abstract TSelf Max(TSelf x, TSelf y);
        /// <summary>Gives the smaller of two numbers.</summary>
        static abstract TSelf Min(TSelf x, TSelf y);
        /// <summary>Gives the value, or the nearer limit if it lies outside them.</summary>
        static abstract TSelf Clamp(TSelf value, TSelf min, TSelf max);
        /// <summary>Gives -1, 0 or 1, as the number is negative, zero or positive.</summary>
        static abstract int Sign(TSelf value);
    }
}

namespace System
{
    /// <summary>A type whose values can be read from text, for generic code.</summary>
    public interface IParsable<TSelf>
    {
        /// <summary>Reads a value from text.</summary>
        static abstract TSelf Parse(string s, IFormatProvider provider);
        /// <summary>Reads a value from text, and tells whether that worked.</summary>
        static abstract bool TryParse(string s, IFormatProvider provider, out TSelf result);
    }
}
