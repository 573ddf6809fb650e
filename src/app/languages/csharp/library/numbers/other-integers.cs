using System.Globalization;
using System.Numerics;

namespace System
{
    /// <summary>A whole number from 0 to 255.</summary>
    public readonly partial struct Byte : INumber<byte>, IMinMaxValue<byte>
    {
        /// <summary>The smallest value of this type.</summary>
        public const byte MinValue = 0;
        /// <summary>The largest value of this type.</summary>
        public const byte MaxValue = 255;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(byte value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(byte obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static byte Parse(string s);
        public static byte Parse(string s, NumberStyles style);
        public static byte Parse(string s, IFormatProvider provider);
        public static byte Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out byte result);
        public static bool TryParse(string s, IFormatProvider provider, out byte result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out byte result);
    }

    /// <summary>A whole number from -128 to 127.</summary>
    public readonly partial struct SByte : INumber<sbyte>, IMinMaxValue<sbyte>
    {
        /// <summary>The smallest value of this type.</summary>
        public const sbyte MinValue = -128;
        /// <summary>The largest value of this type.</summary>
        public const sbyte MaxValue = 127;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(sbyte value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(sbyte obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static sbyte Parse(string s);
        public static sbyte Parse(string s, NumberStyles style);
        public static sbyte Parse(string s, IFormatProvider provider);
        public static sbyte Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out sbyte result);
        public static bool TryParse(string s, IFormatProvider provider, out sbyte result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out sbyte result);
    }

    /// <summary>A whole number from -32,768 to 32,767.</summary>
    public readonly partial struct Int16 : INumber<short>, IMinMaxValue<short>
    {
        /// <summary>The smallest value of this type.</summary>
        public const short MinValue = -32768;
        /// <summary>The largest value of this type.</summary>
        public const short MaxValue = 32767;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(short value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(short obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static short Parse(string s);
        public static short Parse(string s, NumberStyles style);
        public static short Parse(string s, IFormatProvider provider);
        public static short Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out short result);
        public static bool TryParse(string s, IFormatProvider provider, out short result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out short result);
    }

    /// <summary>A whole number from 0 to 65,535.</summary>
    public readonly partial struct UInt16 : INumber<ushort>, IMinMaxValue<ushort>
    {
        /// <summary>The smallest value of this type.</summary>
        public const ushort MinValue = 0;
        /// <summary>The largest value of this type.</summary>
        public const ushort MaxValue = 65535;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(ushort value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(ushort obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static ushort Parse(string s);
        public static ushort Parse(string s, NumberStyles style);
        public static ushort Parse(string s, IFormatProvider provider);
        public static ushort Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out ushort result);
        public static bool TryParse(string s, IFormatProvider provider, out ushort result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out ushort result);
    }

    /// <summary>A whole number of 32 bits that is never negative.</summary>
    public readonly partial struct UInt32 : INumber<uint>, IMinMaxValue<uint>
    {
        /// <summary>The smallest value of this type.</summary>
        public const uint MinValue = 0;
        /// <summary>The largest value of this type.</summary>
        public const uint MaxValue = 4294967295;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(uint value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(uint obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static uint Parse(string s);
        public static uint Parse(string s, NumberStyles style);
        public static uint Parse(string s, IFormatProvider provider);
        public static uint Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out uint result);
        public static bool TryParse(string s, IFormatProvider provider, out uint result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out uint result);
    }

    /// <summary>A whole number of 64 bits that is never negative.</summary>
    public readonly partial struct UInt64 : INumber<ulong>, IMinMaxValue<ulong>
    {
        /// <summary>The smallest value of this type.</summary>
        public const ulong MinValue = 0;
        /// <summary>The largest value of this type.</summary>
        public const ulong MaxValue = 18446744073709551615;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(ulong value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(ulong obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static ulong Parse(string s);
        public static ulong Parse(string s, NumberStyles style);
        public static ulong Parse(string s, IFormatProvider provider);
        public static ulong Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out ulong result);
        public static bool TryParse(string s, IFormatProvider provider, out ulong result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out ulong result);
    }
}
