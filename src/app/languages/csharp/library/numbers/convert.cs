namespace System
{
    /// <summary>Converts between numbers, text and other simple values.</summary>
    public static partial class Convert
    {
        /// <summary>Converts a value to an int. Unlike a cast it rounds, a half to the even neighbour. Null gives 0.</summary>
        public static int ToInt32([Typed] object value);
        public static int ToInt32([Typed] string value);
        public static int ToInt32([Typed] bool value);
        public static int ToInt32([Typed] char value);
        public static int ToInt32([Typed] int value);
        public static int ToInt32([Typed] long value);
        public static int ToInt32([Typed] ulong value);
        public static int ToInt32([Typed] float value);
        public static int ToInt32([Typed] double value);
        public static int ToInt32([Typed] decimal value);
        public static int ToInt32([Typed] object value, IFormatProvider provider);
        public static int ToInt32([Typed] string value, int fromBase);
        /// <summary>Converts a value to a long. Unlike a cast it rounds, a half to the even neighbour. Null gives 0.</summary>
        public static long ToInt64([Typed] object value);
        public static long ToInt64([Typed] string value);
        public static long ToInt64([Typed] bool value);
        public static long ToInt64([Typed] char value);
        public static long ToInt64([Typed] int value);
        public static long ToInt64([Typed] long value);
        public static long ToInt64([Typed] ulong value);
        public static long ToInt64([Typed] float value);
        public static long ToInt64([Typed] double value);
        public static long ToInt64([Typed] decimal value);
        public static long ToInt64([Typed] object value, IFormatProvider provider);
        public static long ToInt64([Typed] string value, int fromBase);
        /// <summary>Converts a value to a double.</summary>
        public static double ToDouble([Typed] object value);
        public static double ToDouble([Typed] string value);
        public static double ToDouble([Typed] bool value);
        public static double ToDouble([Typed] char value);
        public static double ToDouble([Typed] int value);
        public static double ToDouble([Typed] long value);
        public static double ToDouble([Typed] ulong value);
        public static double ToDouble([Typed] float value);
        public static double ToDouble([Typed] double value);
        public static double ToDouble([Typed] decimal value);
        public static double ToDouble([Typed] object value, IFormatProvider provider);
        /// <summary>Converts a value to a decimal.</summary>
        public static decimal ToDecimal([Typed] object value);
        public static decimal ToDecimal([Typed] string value);
        public static decimal ToDecimal([Typed] bool value);
        public static decimal ToDecimal([Typed] char value);
        public static decimal ToDecimal([Typed] int value);
        public static decimal ToDecimal([Typed] long value);
        public static decimal ToDecimal([Typed] ulong value);
        public static decimal ToDecimal([Typed] float value);
        public static decimal ToDecimal([Typed] double value);
        public static decimal ToDecimal([Typed] decimal value);
        public static decimal ToDecimal([Typed] object value, IFormatProvider provider);
        /// <summary>Converts a value to a float.</summary>
        public static float ToSingle([Typed] object value);
        public static float ToSingle([Typed] string value);
        public static float ToSingle([Typed] object value, IFormatProvider provider);
        /// <summary>Converts a value to a bool.</summary>
        public static bool ToBoolean([Typed] object value);
        public static bool ToBoolean([Typed] string value);
        public static bool ToBoolean([Typed] bool value);
        public static bool ToBoolean([Typed] char value);
        public static bool ToBoolean([Typed] int value);
        public static bool ToBoolean([Typed] long value);
        public static bool ToBoolean([Typed] ulong value);
        public static bool ToBoolean([Typed] float value);
        public static bool ToBoolean([Typed] double value);
        public static bool ToBoolean([Typed] decimal value);
        public static bool ToBoolean([Typed] object value, IFormatProvider provider);
        /// <summary>Converts a value to a char.</summary>
        public static char ToChar([Typed] object value);
        public static char ToChar([Typed] string value);
        public static char ToChar([Typed] bool value);
        public static char ToChar([Typed] char value);
        public static char ToChar([Typed] int value);
        public static char ToChar([Typed] long value);
        public static char ToChar([Typed] ulong value);
        public static char ToChar([Typed] float value);
        public static char ToChar([Typed] double value);
        public static char ToChar([Typed] decimal value);
        public static char ToChar([Typed] object value, IFormatProvider provider);
        /// <summary>Converts a value to a byte. Unlike a cast it rounds, a half to the even neighbour. Null gives 0.</summary>
        public static byte ToByte([Typed] object value);
        public static byte ToByte([Typed] string value);
        public static byte ToByte([Typed] bool value);
        public static byte ToByte([Typed] char value);
        public static byte ToByte([Typed] int value);
        public static byte ToByte([Typed] long value);
        public static byte ToByte([Typed] ulong value);
        public static byte ToByte([Typed] float value);
        public static byte ToByte([Typed] double value);
        public static byte ToByte([Typed] decimal value);
        public static byte ToByte([Typed] object value, IFormatProvider provider);
        public static byte ToByte([Typed] string value, int fromBase);
        /// <summary>Converts a value to text.</summary>
        public static string ToString([Typed] object value);
        public static string ToString([Typed] string value);
        public static string ToString([Typed] bool value);
        public static string ToString([Typed] char value);
        public static string ToString([Typed] int value);
        public static string ToString([Typed] long value);
        public static string ToString([Typed] ulong value);
        public static string ToString([Typed] float value);
        public static string ToString([Typed] double value);
        public static string ToString([Typed] decimal value);
        public static string ToString([Typed] object value, IFormatProvider provider);
        public static string ToString([Typed] string value, IFormatProvider provider);
        public static string ToString([Typed] byte value, int toBase);
        public static string ToString([Typed] short value, int toBase);
        public static string ToString([Typed] int value, int toBase);
        public static string ToString([Typed] long value, int toBase);
        /// <summary>Converts a value to a short. Unlike a cast it rounds, a half to the even neighbour. Null gives 0.</summary>
        public static short ToInt16([Typed] object value);
        public static short ToInt16([Typed] string value);
        public static short ToInt16([Typed] object value, IFormatProvider provider);
        public static short ToInt16([Typed] string value, int fromBase);
        /// <summary>Converts a value to an sbyte. Unlike a cast it rounds, a half to the even neighbour. Null gives 0.</summary>
        public static sbyte ToSByte([Typed] object value);
        public static sbyte ToSByte([Typed] string value);
        public static sbyte ToSByte([Typed] object value, IFormatProvider provider);
        public static sbyte ToSByte([Typed] string value, int fromBase);
        /// <summary>Converts a value to a ushort. Unlike a cast it rounds, a half to the even neighbour. Null gives 0.</summary>
        public static ushort ToUInt16([Typed] object value);
        public static ushort ToUInt16([Typed] string value);
        public static ushort ToUInt16([Typed] object value, IFormatProvider provider);
        public static ushort ToUInt16([Typed] string value, int fromBase);
        /// <summary>Converts a value to a uint. Unlike a cast it rounds, a half to the even neighbour. Null gives 0.</summary>
        public static uint ToUInt32([Typed] object value);
        public static uint ToUInt32([Typed] string value);
        public static uint ToUInt32([Typed] object value, IFormatProvider provider);
        public static uint ToUInt32([Typed] string value, int fromBase);
        /// <summary>Converts a value to a ulong. Unlike a cast it rounds, a half to the even neighbour. Null gives 0.</summary>
        public static ulong ToUInt64([Typed] object value);
        public static ulong ToUInt64([Typed] string value);
        public static ulong ToUInt64([Typed] object value, IFormatProvider provider);
        public static ulong ToUInt64([Typed] string value, int fromBase);
        /// <summary>Converts a value to a type that is known only at run time.</summary>
        public static object ChangeType(object value, Type conversionType);
        public static object ChangeType(object value, Type conversionType, IFormatProvider provider);
        /// <summary>Writes bytes as Base64 text.</summary>
        public static string ToBase64String(byte[] inArray);
        /// <summary>Reads bytes from Base64 text.</summary>
        public static byte[] FromBase64String(string s);
        /// <summary>Writes each byte as two hexadecimal digits.</summary>
        public static string ToHexString(byte[] inArray);
        /// <summary>Writes each byte as two hexadecimal digits, in lower case.</summary>
        public static string ToHexStringLower(byte[] inArray);
        /// <summary>Reads bytes from hexadecimal digits.</summary>
        public static byte[] FromHexString(string s);
    }

    /// <summary>Converts between values and their bytes.</summary>
    public static class BitConverter
    {
        /// <summary>Whether the lowest byte of a number comes first.</summary>
        public static readonly bool IsLittleEndian;
        /// <summary>Gives the bytes of a value, the lowest first.</summary>
        public static byte[] GetBytes([Typed] int value);
        public static byte[] GetBytes([Typed] long value);
        public static byte[] GetBytes([Typed] short value);
        public static byte[] GetBytes([Typed] uint value);
        public static byte[] GetBytes([Typed] ulong value);
        public static byte[] GetBytes([Typed] ushort value);
        public static byte[] GetBytes([Typed] char value);
        public static byte[] GetBytes([Typed] bool value);
        public static byte[] GetBytes([Typed] float value);
        public static byte[] GetBytes([Typed] double value);
        /// <summary>Reads a char from bytes.</summary>
        public static char ToChar(byte[] value, int startIndex = 0);
        /// <summary>Reads a short from bytes.</summary>
        public static short ToInt16(byte[] value, int startIndex = 0);
        /// <summary>Reads a ushort from bytes.</summary>
        public static ushort ToUInt16(byte[] value, int startIndex = 0);
        /// <summary>Reads an int from bytes.</summary>
        public static int ToInt32(byte[] value, int startIndex = 0);
        /// <summary>Reads a uint from bytes.</summary>
        public static uint ToUInt32(byte[] value, int startIndex = 0);
        /// <summary>Reads a long from bytes.</summary>
        public static long ToInt64(byte[] value, int startIndex = 0);
        /// <summary>Reads a ulong from bytes.</summary>
        public static ulong ToUInt64(byte[] value, int startIndex = 0);
        /// <summary>Reads a float from bytes.</summary>
        public static float ToSingle(byte[] value, int startIndex = 0);
        /// <summary>Reads a double from bytes.</summary>
        public static double ToDouble(byte[] value, int startIndex = 0);
        /// <summary>Writes bytes in hexadecimal, with hyphens between them.</summary>
        public static string ToString(byte[] value);
        /// <summary>Gives the bits of a double.</summary>
        public static long DoubleToInt64Bits(double value);
        /// <summary>Gives the double that has these bits.</summary>
        public static double Int64BitsToDouble(long value);
        /// <summary>Gives the bits of a float.</summary>
        public static int SingleToInt32Bits(float value);
        /// <summary>Gives the float that has these bits.</summary>
        public static float Int32BitsToSingle(int value);
    }
}
