using System.Globalization;

namespace System.Numerics
{
    /// <summary>A whole number of any size.</summary>
    public readonly struct BigInteger : INumber<BigInteger>
    {
        /// <summary>Converts a number, dropping any fraction.</summary>
        public BigInteger(int value);
        public BigInteger(uint value);
        public BigInteger(long value);
        public BigInteger(ulong value);
        public BigInteger(float value);
        public BigInteger(double value);
        public BigInteger(decimal value);
        /// <summary>The number 0.</summary>
        public static BigInteger Zero { get; }
        /// <summary>The number 1.</summary>
        public static BigInteger One { get; }
        /// <summary>The number -1.</summary>
        public static BigInteger MinusOne { get; }
        /// <summary>Whether the number is 0.</summary>
        public bool IsZero { get; }
        /// <summary>Whether the number is 1.</summary>
        public bool IsOne { get; }
        /// <summary>Whether the number is even.</summary>
        public bool IsEven { get; }
        /// <summary>Whether the number is a power of two.</summary>
        public bool IsPowerOfTwo { get; }
        /// <summary>-1, 0 or 1, as the number is negative, zero or positive.</summary>
        public int Sign { get; }
        /// <summary>Counts the bits that the number needs, without its sign.</summary>
        public long GetBitLength();
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(BigInteger other);
        [Name("CompareToObject")] public int CompareTo(object other);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(BigInteger other);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static BigInteger Parse(string value);
        public static BigInteger Parse(string value, NumberStyles style);
        public static BigInteger Parse(string value, IFormatProvider provider);
        public static BigInteger Parse(string value, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string value, out BigInteger result);
        public static bool TryParse(string value, IFormatProvider provider, out BigInteger result);
        public static bool TryParse(string value, NumberStyles style, IFormatProvider provider, out BigInteger result);
        /// <summary>Adds two numbers.</summary>
        public static BigInteger Add(BigInteger left, BigInteger right);
        /// <summary>Subtracts the second number from the first.</summary>
        public static BigInteger Subtract(BigInteger left, BigInteger right);
        /// <summary>Multiplies two numbers.</summary>
        public static BigInteger Multiply(BigInteger left, BigInteger right);
        /// <summary>Gives the larger of two numbers.</summary>
        public static BigInteger Max(BigInteger left, BigInteger right);
        /// <summary>Gives the smaller of two numbers.</summary>
        public static BigInteger Min(BigInteger left, BigInteger right);
        /// <summary>Divides the first number by the second.</summary>
        public static BigInteger Divide(BigInteger dividend, BigInteger divisor);
        /// <summary>Gives what is left after a division.</summary>
        public static BigInteger Remainder(BigInteger dividend, BigInteger divisor);
        /// <summary>Divides, and gives both the quotient and the remainder.</summary>
        public static BigInteger DivRem(BigInteger dividend, BigInteger divisor, out BigInteger remainder);
        /// <summary>Gives -1, 0 or 1, as the first number is less than, equal to or greater than the second.</summary>
        public static int Compare(BigInteger left, BigInteger right);
        /// <summary>Gives the number without its sign.</summary>
        public static BigInteger Abs(BigInteger value);
        /// <summary>Changes the sign.</summary>
        public static BigInteger Negate(BigInteger value);
        /// <summary>Raises a number to a power.</summary>
        public static BigInteger Pow(BigInteger value, int exponent);
        /// <summary>Raises a number to a power, and gives the remainder after dividing by the modulus.</summary>
        public static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus);
        /// <summary>Gives the largest number that divides both.</summary>
        public static BigInteger GreatestCommonDivisor(BigInteger left, BigInteger right);
        public static BigInteger operator +(BigInteger left, BigInteger right);
        public static BigInteger operator -(BigInteger left, BigInteger right);
        public static BigInteger operator *(BigInteger left, BigInteger right);
        public static BigInteger operator /(BigInteger left, BigInteger right);
        public static BigInteger operator %(BigInteger left, BigInteger right);
        public static BigInteger operator &(BigInteger left, BigInteger right);
        public static BigInteger operator |(BigInteger left, BigInteger right);
        public static BigInteger operator ^(BigInteger left, BigInteger right);
        public static bool operator ==(BigInteger left, BigInteger right);
        public static bool operator !=(BigInteger left, BigInteger right);
        public static bool operator <(BigInteger left, BigInteger right);
        public static bool operator <=(BigInteger left, BigInteger right);
        public static bool operator >(BigInteger left, BigInteger right);
        public static bool operator >=(BigInteger left, BigInteger right);
        public static BigInteger operator +(BigInteger value);
        public static BigInteger operator -(BigInteger value);
        public static BigInteger operator ~(BigInteger value);
        public static BigInteger operator ++(BigInteger value);
        public static BigInteger operator --(BigInteger value);
        public static BigInteger operator <<(BigInteger value, int shift);
        public static BigInteger operator >>(BigInteger value, int shift);
        public static implicit operator BigInteger(sbyte value);
        public static implicit operator BigInteger(byte value);
        public static implicit operator BigInteger(short value);
        public static implicit operator BigInteger(ushort value);
        public static implicit operator BigInteger(char value);
        public static implicit operator BigInteger(int value);
        public static implicit operator BigInteger(uint value);
        public static implicit operator BigInteger(long value);
        public static implicit operator BigInteger(ulong value);
        public static explicit operator BigInteger(float value);
        public static explicit operator BigInteger(double value);
        public static explicit operator BigInteger(decimal value);
        [Name("to_sbyte")] public static explicit operator sbyte(BigInteger value);
        [Name("to_byte")] public static explicit operator byte(BigInteger value);
        [Name("to_short")] public static explicit operator short(BigInteger value);
        [Name("to_ushort")] public static explicit operator ushort(BigInteger value);
        [Name("to_char")] public static explicit operator char(BigInteger value);
        [Name("to_int")] public static explicit operator int(BigInteger value);
        [Name("to_uint")] public static explicit operator uint(BigInteger value);
        [Name("to_long")] public static explicit operator long(BigInteger value);
        [Name("to_ulong")] public static explicit operator ulong(BigInteger value);
        [Name("to_float")] public static explicit operator float(BigInteger value);
        [Name("to_double")] public static explicit operator double(BigInteger value);
        [Name("to_decimal")] public static explicit operator decimal(BigInteger value);
    }
}
