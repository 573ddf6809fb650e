using System.Globalization;
using System.Numerics;

namespace System
{
    /// <summary>A whole number of 32 bits, up to about two billion either way.</summary>
    public readonly partial struct Int32 : INumber<int>, IMinMaxValue<int>
    {
        /// <summary>The smallest value of this type.</summary>
        public const int MinValue = -2147483648;
        /// <summary>The largest value of this type.</summary>
        public const int MaxValue = 2147483647;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(int value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(int obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static int Parse(string s);
        public static int Parse(string s, NumberStyles style);
        public static int Parse(string s, IFormatProvider provider);
        public static int Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out int result);
        public static bool TryParse(string s, IFormatProvider provider, out int result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out int result);
        /// <summary>Gives the larger of two numbers.</summary>
        public static int Max(int x, int y);
        /// <summary>Gives the smaller of two numbers.</summary>
        public static int Min(int x, int y);
        /// <summary>Gives the value, or the nearer limit if it lies outside them.</summary>
        public static int Clamp(int value, int min, int max);
        /// <summary>Gives the number without its sign.</summary>
        public static int Abs(int value);
        /// <summary>Gives -1, 0 or 1, as the number is negative, zero or positive.</summary>
        public static int Sign(int value);
        /// <summary>Tells whether the number is whole and even.</summary>
        public static bool IsEvenInteger(int value);
        /// <summary>Tells whether the number is whole and odd.</summary>
        public static bool IsOddInteger(int value);
        /// <summary>Tells whether the number has a minus sign.</summary>
        public static bool IsNegative(int value);
        /// <summary>Tells whether the number has no minus sign. Zero has none.</summary>
        public static bool IsPositive(int value);
        /// <summary>Tells whether the number is a power of two.</summary>
        public static bool IsPow2(int value);
        /// <summary>Counts the bits that are 1.</summary>
        public static int PopCount(int value);
        /// <summary>Divides, and gives both the quotient and the remainder.</summary>
        public static (int Quotient, int Remainder) DivRem(int left, int right);
        /// <summary>Converts a number of any type. It throws OverflowException if the value does not fit.</summary>
        public static int CreateChecked<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. A value that does not fit becomes the nearest that does.</summary>
        public static int CreateSaturating<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. An integer that does not fit loses its high bits.</summary>
        public static int CreateTruncating<TOther>(TOther value) where TOther : INumberBase<TOther>;
    }

    /// <summary>A whole number of 64 bits.</summary>
    public readonly partial struct Int64 : INumber<long>, IMinMaxValue<long>
    {
        /// <summary>The smallest value of this type.</summary>
        public const long MinValue = -9223372036854775808;
        /// <summary>The largest value of this type.</summary>
        public const long MaxValue = 9223372036854775807;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(long value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(long obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static long Parse(string s);
        public static long Parse(string s, NumberStyles style);
        public static long Parse(string s, IFormatProvider provider);
        public static long Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out long result);
        public static bool TryParse(string s, IFormatProvider provider, out long result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out long result);
        /// <summary>Gives the larger of two numbers.</summary>
        public static long Max(long x, long y);
        /// <summary>Gives the smaller of two numbers.</summary>
        public static long Min(long x, long y);
        /// <summary>Gives the value, or the nearer limit if it lies outside them.</summary>
        public static long Clamp(long value, long min, long max);
        /// <summary>Gives the number without its sign.</summary>
        public static long Abs(long value);
        /// <summary>Gives -1, 0 or 1, as the number is negative, zero or positive.</summary>
        public static int Sign(long value);
        /// <summary>Tells whether the number is whole and even.</summary>
        public static bool IsEvenInteger(long value);
        /// <summary>Tells whether the number is whole and odd.</summary>
        public static bool IsOddInteger(long value);
        /// <summary>Tells whether the number has a minus sign.</summary>
        public static bool IsNegative(long value);
        /// <summary>Tells whether the number has no minus sign. Zero has none.</summary>
        public static bool IsPositive(long value);
        /// <summary>Tells whether the number is a power of two.</summary>
        public static bool IsPow2(long value);
        /// <summary>Counts the bits that are 1.</summary>
        public static long PopCount(long value);
        /// <summary>Divides, and gives both the quotient and the remainder.</summary>
        public static (long Quotient, long Remainder) DivRem(long left, long right);
        /// <summary>Converts a number of any type. It throws OverflowException if the value does not fit.</summary>
        public static long CreateChecked<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. A value that does not fit becomes the nearest that does.</summary>
        public static long CreateSaturating<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. An integer that does not fit loses its high bits.</summary>
        public static long CreateTruncating<TOther>(TOther value) where TOther : INumberBase<TOther>;
    }
}
