namespace System
{
    /// <summary>Rounding, powers, logarithms, angles and other functions of numbers.</summary>
    public static class Math
    {
        /// <summary>The ratio of a circle's circumference to its diameter.</summary>
        public const double PI = 3.141592653589793;
        /// <summary>A full turn in radians: twice pi.</summary>
        public const double Tau = 6.283185307179586;
        /// <summary>The base of natural logarithms.</summary>
        public const double E = 2.718281828459045;
        /// <summary>Gives the number without its sign.</summary>
        public static int Abs([Typed] int value);
        public static long Abs([Typed] long value);
        public static double Abs([Typed] double value);
        public static decimal Abs([Typed] decimal value);
        public static float Abs([Typed] float value);
        public static short Abs([Typed] short value);
        public static sbyte Abs([Typed] sbyte value);
        /// <summary>Gives -1, 0 or 1, as the number is negative, zero or positive.</summary>
        public static int Sign([Typed] int value);
        public static int Sign([Typed] long value);
        public static int Sign([Typed] double value);
        public static int Sign([Typed] decimal value);
        public static int Sign([Typed] float value);
        public static int Sign([Typed] short value);
        public static int Sign([Typed] sbyte value);
        /// <summary>Gives the larger of two numbers.</summary>
        public static int Max(int val1, int val2);
        [Name("MaxOf")] public static long Max([Typed] long val1, long val2);
        public static double Max(double val1, double val2);
        [Name("MaxOf")] public static decimal Max([Typed] decimal val1, decimal val2);
        public static float Max(float val1, float val2);
        public static short Max(short val1, short val2);
        public static sbyte Max(sbyte val1, sbyte val2);
        public static byte Max(byte val1, byte val2);
        public static ushort Max(ushort val1, ushort val2);
        public static uint Max(uint val1, uint val2);
        [Name("MaxOf")] public static ulong Max([Typed] ulong val1, ulong val2);
        /// <summary>Gives the smaller of two numbers.</summary>
        public static int Min(int val1, int val2);
        [Name("MinOf")] public static long Min([Typed] long val1, long val2);
        public static double Min(double val1, double val2);
        [Name("MinOf")] public static decimal Min([Typed] decimal val1, decimal val2);
        public static float Min(float val1, float val2);
        public static short Min(short val1, short val2);
        public static sbyte Min(sbyte val1, sbyte val2);
        public static byte Min(byte val1, byte val2);
        public static ushort Min(ushort val1, ushort val2);
        public static uint Min(uint val1, uint val2);
        [Name("MinOf")] public static ulong Min([Typed] ulong val1, ulong val2);
        /// <summary>Gives the value, or the nearer limit if it lies outside them.</summary>
        public static int Clamp([Typed] int value, int min, int max);
        public static long Clamp([Typed] long value, long min, long max);
        public static double Clamp([Typed] double value, double min, double max);
        public static decimal Clamp([Typed] decimal value, decimal min, decimal max);
        public static float Clamp([Typed] float value, float min, float max);
        public static short Clamp([Typed] short value, short min, short max);
        public static sbyte Clamp([Typed] sbyte value, sbyte min, sbyte max);
        public static byte Clamp([Typed] byte value, byte min, byte max);
        public static ushort Clamp([Typed] ushort value, ushort min, ushort max);
        public static uint Clamp([Typed] uint value, uint min, uint max);
        public static ulong Clamp([Typed] ulong value, ulong min, ulong max);
        /// <summary>Rounds to the nearest. Unless a mode says otherwise, a half goes to the even neighbour: 2.5 gives 2.</summary>
        public static double Round(double a);
        public static double Round(double value, int digits);
        public static double Round(double value, int digits, MidpointRounding mode);
        [Name("RoundWithMode")] public static double Round(double value, MidpointRounding mode);
        [Name("RoundDecimal")] public static decimal Round(decimal d);
        [Name("RoundDecimal")] public static decimal Round(decimal d, int decimals);
        [Name("RoundDecimal")] public static decimal Round(decimal d, int decimals, MidpointRounding mode);
        [Name("RoundDecimalWithMode")] public static decimal Round(decimal d, MidpointRounding mode);
        /// <summary>Rounds down to a whole number.</summary>
        public static double Floor(double d);
        [Name("FloorDecimal")] public static decimal Floor(decimal d);
        /// <summary>Rounds up to a whole number.</summary>
        public static double Ceiling(double a);
        [Name("CeilingDecimal")] public static decimal Ceiling(decimal d);
        /// <summary>Drops the fraction.</summary>
        public static double Truncate(double d);
        [Name("TruncateDecimal")] public static decimal Truncate(decimal d);
        /// <summary>Gives the square root.</summary>
        public static double Sqrt(double d);
        /// <summary>Gives the cube root.</summary>
        public static double Cbrt(double d);
        /// <summary>Raises x to the power y.</summary>
        public static double Pow(double x, double y);
        /// <summary>Raises e to a power.</summary>
        public static double Exp(double d);
        /// <summary>Gives the natural logarithm, or that in another base.</summary>
        public static double Log(double d);
        public static double Log(double a, double newBase);
        /// <summary>Gives the logarithm in base 2.</summary>
        public static double Log2(double x);
        /// <summary>Gives the logarithm in base 10.</summary>
        public static double Log10(double d);
        /// <summary>Gives the sine of an angle in radians.</summary>
        public static double Sin(double a);
        /// <summary>Gives the cosine of an angle in radians.</summary>
        public static double Cos(double d);
        /// <summary>Gives the tangent of an angle in radians.</summary>
        public static double Tan(double a);
        /// <summary>Gives the angle, in radians, that has this sine.</summary>
        public static double Asin(double d);
        /// <summary>Gives the angle, in radians, that has this cosine.</summary>
        public static double Acos(double d);
        /// <summary>Gives the angle, in radians, that has this tangent.</summary>
        public static double Atan(double d);
        /// <summary>Gives the angle, in radians, of the point (x, y).</summary>
        public static double Atan2(double y, double x);
        /// <summary>Gives the hyperbolic sine.</summary>
        public static double Sinh(double value);
        /// <summary>Gives the hyperbolic cosine.</summary>
        public static double Cosh(double value);
        /// <summary>Gives the hyperbolic tangent.</summary>
        public static double Tanh(double value);
        /// <summary>Gives the size of the first number with the sign of the second.</summary>
        public static double CopySign(double x, double y);
        /// <summary>Divides, and gives both the quotient and the remainder.</summary>
        public static (int Quotient, int Remainder) DivRem([Typed] int left, int right);
        public static (long Quotient, long Remainder) DivRem([Typed] long left, long right);
        public static (uint Quotient, uint Remainder) DivRem([Typed] uint left, uint right);
        public static (ulong Quotient, ulong Remainder) DivRem([Typed] ulong left, ulong right);
        public static (short Quotient, short Remainder) DivRem([Typed] short left, short right);
        public static (ushort Quotient, ushort Remainder) DivRem([Typed] ushort left, ushort right);
        public static (byte Quotient, byte Remainder) DivRem([Typed] byte left, byte right);
        public static (sbyte Quotient, sbyte Remainder) DivRem([Typed] sbyte left, sbyte right);
        public static int DivRem([Typed] int a, int b, out int result);
        public static long DivRem([Typed] long a, long b, out long result);
        /// <summary>Multiplies two ints into a long, which cannot overflow.</summary>
        public static long BigMul(int a, int b);
    }

    /// <summary>The functions of Math, for float.</summary>
    public static class MathF
    {
        /// <summary>The ratio of a circle's circumference to its diameter.</summary>
        public const float PI = 3.141592653589793f;
        /// <summary>A full turn in radians: twice pi.</summary>
        public const float Tau = 6.283185307179586f;
        /// <summary>The base of natural logarithms.</summary>
        public const float E = 2.718281828459045f;
        /// <summary>Gives -1, 0 or 1, as the number is negative, zero or positive.</summary>
        public static int Sign(float x);
        /// <summary>Rounds to the nearest. Unless a mode says otherwise, a half goes to the even neighbour: 2.5 gives 2.</summary>
        public static float Round(float x);
        public static float Round(float x, int digits);
        public static float Round(float x, int digits, MidpointRounding mode);
        [Name("RoundWithMode")] public static float Round(float x, MidpointRounding mode);
        /// <summary>Gives the number without its sign.</summary>
        public static float Abs(float x);
        /// <summary>Rounds down to a whole number.</summary>
        public static float Floor(float x);
        /// <summary>Rounds up to a whole number.</summary>
        public static float Ceiling(float x);
        /// <summary>Drops the fraction.</summary>
        public static float Truncate(float x);
        /// <summary>Gives the square root.</summary>
        public static float Sqrt(float x);
        /// <summary>Raises e to a power.</summary>
        public static float Exp(float x);
        /// <summary>Gives the logarithm in base 2.</summary>
        public static float Log2(float x);
        /// <summary>Gives the logarithm in base 10.</summary>
        public static float Log10(float x);
        /// <summary>Gives the sine of an angle in radians.</summary>
        public static float Sin(float x);
        /// <summary>Gives the cosine of an angle in radians.</summary>
        public static float Cos(float x);
        /// <summary>Gives the tangent of an angle in radians.</summary>
        public static float Tan(float x);
        /// <summary>Gives the angle, in radians, that has this sine.</summary>
        public static float Asin(float x);
        /// <summary>Gives the angle, in radians, that has this cosine.</summary>
        public static float Acos(float x);
        /// <summary>Gives the angle, in radians, that has this tangent.</summary>
        public static float Atan(float x);
        /// <summary>Gives the larger of two numbers.</summary>
        public static float Max(float x, float y);
        /// <summary>Gives the smaller of two numbers.</summary>
        public static float Min(float x, float y);
        /// <summary>Raises x to the power y.</summary>
        public static float Pow(float x, float y);
        /// <summary>Gives the natural logarithm, or that in another base.</summary>
        public static float Log(float x);
        public static float Log(float x, float y);
        /// <summary>Gives the angle, in radians, of the point (x, y).</summary>
        public static float Atan2(float y, float x);
    }

    /// <summary>How Round chooses between two neighbours.</summary>
    public enum MidpointRounding
    {
        /// <summary>To the nearest, and a half to the even neighbour. It is the default.</summary>
        ToEven,
        /// <summary>To the nearest, and a half away from zero, as at school.</summary>
        AwayFromZero,
        /// <summary>Always toward zero.</summary>
        ToZero,
        /// <summary>Always down.</summary>
        ToNegativeInfinity,
        /// <summary>Always up.</summary>
        ToPositiveInfinity,
    }
}
