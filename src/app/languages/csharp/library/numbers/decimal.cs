using System.Globalization;
using System.Numerics;

namespace System
{
    /// <summary>A number with 28 exact decimal digits, for money. It keeps its places: 1.50m shows as 1.50.</summary>
    public readonly partial struct Decimal : INumber<decimal>, IMinMaxValue<decimal>
    {
        /// <summary>The smallest value of this type.</summary>
        public const decimal MinValue = -79228162514264337593543950335m;
        /// <summary>The largest value of this type.</summary>
        public const decimal MaxValue = 79228162514264337593543950335m;
        /// <summary>The number 0.</summary>
        public const decimal Zero = 0m;
        /// <summary>The number 1.</summary>
        public const decimal One = 1m;
        /// <summary>The number -1.</summary>
        public const decimal MinusOne = -1m;
        /// <summary>Converts a number to a decimal.</summary>
        [Name("initFrom")] public Decimal([Typed] int value);
        [Name("initFrom")] public Decimal([Typed] uint value);
        [Name("initFrom")] public Decimal([Typed] long value);
        [Name("initFrom")] public Decimal([Typed] ulong value);
        [Name("initFrom")] public Decimal([Typed] float value);
        [Name("initFrom")] public Decimal([Typed] double value);
        /// <summary>How many digits it has after the point, zeros included.</summary>
        public byte Scale { get; }
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(decimal value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(decimal value);
        public static bool Equals(decimal d1, decimal d2);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static decimal Parse(string s);
        public static decimal Parse(string s, NumberStyles style);
        public static decimal Parse(string s, IFormatProvider provider);
        public static decimal Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out decimal result);
        public static bool TryParse(string s, IFormatProvider provider, out decimal result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out decimal result);
        /// <summary>Rounds to the nearest. Unless a mode says otherwise, a half goes to the even neighbour: 2.5 gives 2.</summary>
        public static decimal Round(decimal d);
        public static decimal Round(decimal d, int decimals);
        public static decimal Round(decimal d, int decimals, MidpointRounding mode);
        [Name("RoundWithMode")] public static decimal Round(decimal d, MidpointRounding mode);
        /// <summary>Rounds down to a whole number.</summary>
        public static decimal Floor(decimal d);
        /// <summary>Rounds up to a whole number.</summary>
        public static decimal Ceiling(decimal d);
        /// <summary>Drops the fraction.</summary>
        public static decimal Truncate(decimal d);
        /// <summary>Changes the sign.</summary>
        public static decimal Negate(decimal d);
        /// <summary>Adds two numbers.</summary>
        public static decimal Add(decimal d1, decimal d2);
        /// <summary>Subtracts the second number from the first.</summary>
        public static decimal Subtract(decimal d1, decimal d2);
        /// <summary>Multiplies two numbers.</summary>
        public static decimal Multiply(decimal d1, decimal d2);
        /// <summary>Divides the first number by the second.</summary>
        public static decimal Divide(decimal d1, decimal d2);
        /// <summary>Gives what is left after a division.</summary>
        public static decimal Remainder(decimal d1, decimal d2);
        /// <summary>Gives -1, 0 or 1, as the first number is less than, equal to or greater than the second.</summary>
        public static int Compare(decimal d1, decimal d2);
        /// <summary>Gives the larger of two numbers.</summary>
        public static decimal Max(decimal x, decimal y);
        /// <summary>Gives the smaller of two numbers.</summary>
        public static decimal Min(decimal x, decimal y);
        /// <summary>Gives the value, or the nearer limit if it lies outside them.</summary>
        public static decimal Clamp(decimal value, decimal min, decimal max);
        /// <summary>Gives the number without its sign.</summary>
        public static decimal Abs(decimal value);
        /// <summary>Gives -1, 0 or 1, as the number is negative, zero or positive.</summary>
        public static int Sign(decimal d);
        /// <summary>Tells whether the number has a minus sign.</summary>
        public static bool IsNegative(decimal value);
        /// <summary>Tells whether the number has no minus sign. Zero has none.</summary>
        public static bool IsPositive(decimal value);
        /// <summary>Tells whether the number has no fraction.</summary>
        public static bool IsInteger(decimal value);
        /// <summary>Tells whether the number is whole and even.</summary>
        public static bool IsEvenInteger(decimal value);
        /// <summary>Tells whether the number is whole and odd.</summary>
        public static bool IsOddInteger(decimal value);
        /// <summary>Converts to an int, dropping the fraction.</summary>
        public static int ToInt32(decimal d);
        /// <summary>Converts to a long, dropping the fraction.</summary>
        public static long ToInt64(decimal d);
        /// <summary>Converts to a double.</summary>
        public static double ToDouble(decimal d);
        /// <summary>Converts to a float.</summary>
        public static float ToSingle(decimal d);
        /// <summary>Gives the three parts of the 96-bit integer, then the sign and the scale.</summary>
        public static int[] GetBits(decimal d);
        /// <summary>Converts a number of any type. It throws OverflowException if the value does not fit.</summary>
        public static decimal CreateChecked<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. A value that does not fit becomes the nearest that does.</summary>
        public static decimal CreateSaturating<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. An integer that does not fit loses its high bits.</summary>
        public static decimal CreateTruncating<TOther>(TOther value) where TOther : INumberBase<TOther>;
    }
}
