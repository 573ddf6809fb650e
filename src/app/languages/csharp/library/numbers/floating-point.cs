using System.Globalization;
using System.Numerics;

namespace System
{
    /// <summary>A binary floating-point number with about 16 digits. It holds 0.1 only roughly, so use decimal for money.</summary>
    public readonly partial struct Double : INumber<double>, IMinMaxValue<double>
    {
        /// <summary>The smallest value of this type.</summary>
        public const double MinValue = -1.7976931348623157E+308;
        /// <summary>The largest value of this type.</summary>
        public const double MaxValue = 1.7976931348623157E+308;
        /// <summary>The smallest value above zero. It is too small to serve as a tolerance.</summary>
        public const double Epsilon = 5E-324;
        /// <summary>"Not a number": the result of 0.0 / 0.0.</summary>
        public const double NaN = 0.0 / 0.0;
        /// <summary>The result of dividing a positive number by zero.</summary>
        public const double PositiveInfinity = 1.0 / 0.0;
        /// <summary>The result of dividing a negative number by zero.</summary>
        public const double NegativeInfinity = -1.0 / 0.0;
        /// <summary>The ratio of a circle's circumference to its diameter.</summary>
        public const double Pi = 3.141592653589793;
        /// <summary>A full turn in radians: twice pi.</summary>
        public const double Tau = 6.283185307179586;
        /// <summary>The base of natural logarithms.</summary>
        public const double E = 2.718281828459045;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(double value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(double obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static double Parse(string s);
        public static double Parse(string s, NumberStyles style);
        public static double Parse(string s, IFormatProvider provider);
        public static double Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out double result);
        public static bool TryParse(string s, IFormatProvider provider, out double result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out double result);
        /// <summary>Tells whether the value is "not a number", such as 0.0 / 0.0. A test with == cannot.</summary>
        public static bool IsNaN(double d);
        /// <summary>Tells whether the value is neither infinite nor NaN.</summary>
        public static bool IsFinite(double d);
        /// <summary>Tells whether the value is infinite.</summary>
        public static bool IsInfinity(double d);
        /// <summary>Tells whether the value is plus infinity.</summary>
        public static bool IsPositiveInfinity(double d);
        /// <summary>Tells whether the value is minus infinity.</summary>
        public static bool IsNegativeInfinity(double d);
        /// <summary>Tells whether the number has a minus sign.</summary>
        public static bool IsNegative(double d);
        /// <summary>Tells whether the number has no minus sign. Zero has none.</summary>
        public static bool IsPositive(double value);
        /// <summary>Tells whether the number has no fraction.</summary>
        public static bool IsInteger(double value);
        /// <summary>Tells whether the number is whole and even.</summary>
        public static bool IsEvenInteger(double value);
        /// <summary>Tells whether the number is whole and odd.</summary>
        public static bool IsOddInteger(double value);
        /// <summary>Gives the larger of two numbers.</summary>
        public static double Max(double x, double y);
        /// <summary>Gives the smaller of two numbers.</summary>
        public static double Min(double x, double y);
        /// <summary>Gives the value, or the nearer limit if it lies outside them.</summary>
        public static double Clamp(double value, double min, double max);
        /// <summary>Gives the number without its sign.</summary>
        public static double Abs(double value);
        /// <summary>Gives -1, 0 or 1, as the number is negative, zero or positive.</summary>
        public static int Sign(double value);
        /// <summary>Rounds to the nearest. Unless a mode says otherwise, a half goes to the even neighbour: 2.5 gives 2.</summary>
        public static double Round(double x);
        public static double Round(double x, int digits);
        public static double Round(double x, int digits, MidpointRounding mode);
        [Name("RoundWithMode")] public static double Round(double x, MidpointRounding mode);
        /// <summary>Rounds down to a whole number.</summary>
        public static double Floor(double x);
        /// <summary>Rounds up to a whole number.</summary>
        public static double Ceiling(double x);
        /// <summary>Drops the fraction.</summary>
        public static double Truncate(double x);
        /// <summary>Gives the square root.</summary>
        public static double Sqrt(double x);
        /// <summary>Raises x to the power y.</summary>
        public static double Pow(double x, double y);
        /// <summary>Converts a number of any type. It throws OverflowException if the value does not fit.</summary>
        public static double CreateChecked<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. A value that does not fit becomes the nearest that does.</summary>
        public static double CreateSaturating<TOther>(TOther value) where TOther : INumberBase<TOther>;
        /// <summary>Converts a number of any type. An integer that does not fit loses its high bits.</summary>
        public static double CreateTruncating<TOther>(TOther value) where TOther : INumberBase<TOther>;
    }

    /// <summary>A binary floating-point number with about 7 digits.</summary>
    public readonly partial struct Single : INumber<float>, IMinMaxValue<float>
    {
        /// <summary>The smallest value of this type.</summary>
        public const float MinValue = -3.4028235E+38f;
        /// <summary>The largest value of this type.</summary>
        public const float MaxValue = 3.4028235E+38f;
        /// <summary>The smallest value above zero. It is too small to serve as a tolerance.</summary>
        public const float Epsilon = 1E-45f;
        /// <summary>"Not a number": the result of 0.0 / 0.0.</summary>
        public const float NaN = 0.0f / 0.0f;
        /// <summary>The result of dividing a positive number by zero.</summary>
        public const float PositiveInfinity = 1.0f / 0.0f;
        /// <summary>The result of dividing a negative number by zero.</summary>
        public const float NegativeInfinity = -1.0f / 0.0f;
        /// <summary>The ratio of a circle's circumference to its diameter.</summary>
        public const float Pi = 3.141592653589793f;
        /// <summary>A full turn in radians: twice pi.</summary>
        public const float Tau = 6.283185307179586f;
        /// <summary>The base of natural logarithms.</summary>
        public const float E = 2.718281828459045f;
        /// <summary>Gives a negative number, zero or a positive number, as this value is less than, equal to or greater than the other.</summary>
        public int CompareTo(float value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether the two values are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(float obj);
        /// <summary>Gives the number as text, in a format such as "N2", "C" or "0.00".</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        [Name("ToStringIn")] public string ToString(IFormatProvider provider);
        /// <summary>Reads a number from text. It throws FormatException if the text is not one.</summary>
        public static float Parse(string s);
        public static float Parse(string s, NumberStyles style);
        public static float Parse(string s, IFormatProvider provider);
        public static float Parse(string s, NumberStyles style, IFormatProvider provider);
        /// <summary>Reads a number from text, and tells whether that worked.</summary>
        public static bool TryParse(string s, out float result);
        public static bool TryParse(string s, IFormatProvider provider, out float result);
        public static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out float result);
        /// <summary>Tells whether the value is "not a number", such as 0.0 / 0.0. A test with == cannot.</summary>
        public static bool IsNaN(float f);
        /// <summary>Tells whether the value is neither infinite nor NaN.</summary>
        public static bool IsFinite(float f);
        /// <summary>Tells whether the value is infinite.</summary>
        public static bool IsInfinity(float f);
        /// <summary>Tells whether the value is plus infinity.</summary>
        public static bool IsPositiveInfinity(float f);
        /// <summary>Tells whether the value is minus infinity.</summary>
        public static bool IsNegativeInfinity(float f);
        /// <summary>Tells whether the number has a minus sign.</summary>
        public static bool IsNegative(float f);
        /// <summary>Tells whether the number has no minus sign. Zero has none.</summary>
        public static bool IsPositive(float value);
        /// <summary>Tells whether the number has no fraction.</summary>
        public static bool IsInteger(float value);
        /// <summary>Tells whether the number is whole and even.</summary>
        public static bool IsEvenInteger(float value);
        /// <summary>Tells whether the number is whole and odd.</summary>
        public static bool IsOddInteger(float value);
        /// <summary>Gives the larger of two numbers.</summary>
        public static float Max(float x, float y);
        /// <summary>Gives the smaller of two numbers.</summary>
        public static float Min(float x, float y);
        /// <summary>Gives the value, or the nearer limit if it lies outside them.</summary>
        public static float Clamp(float value, float min, float max);
        /// <summary>Gives the number without its sign.</summary>
        public static float Abs(float value);
        /// <summary>Gives -1, 0 or 1, as the number is negative, zero or positive.</summary>
        public static int Sign(float value);
        /// <summary>Rounds to the nearest. Unless a mode says otherwise, a half goes to the even neighbour: 2.5 gives 2.</summary>
        public static float Round(float x);
        public static float Round(float x, int digits);
        public static float Round(float x, int digits, MidpointRounding mode);
        [Name("RoundWithMode")] public static float Round(float x, MidpointRounding mode);
        /// <summary>Rounds down to a whole number.</summary>
        public static float Floor(float x);
        /// <summary>Rounds up to a whole number.</summary>
        public static float Ceiling(float x);
        /// <summary>Drops the fraction.</summary>
        public static float Truncate(float x);
        /// <summary>Gives the square root.</summary>
        public static float Sqrt(float x);
        /// <summary>Raises x to the power y.</summary>
        public static float Pow(float x, float y);
        /// <summary>Converts a number of any type. It throws OverflowException if the value does not fit.</summary>
        public static float CreateChecked<TOther>(TOther value) where TOther : INumberBase<TOther>;
    }
}
