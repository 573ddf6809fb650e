namespace System.Text
{
    /// <summary>Text that can be changed in place, for building a long string piece by piece.</summary>
    public sealed partial class StringBuilder
    {
        /// <summary>Creates a builder, empty or with some text.</summary>
        public StringBuilder();
        public StringBuilder(string value);
        public StringBuilder(string value, int capacity);
        [Name("initWithCapacity")] public StringBuilder(int capacity);
        /// <summary>The number of characters. Setting it cuts the text short.</summary>
        public int Length { get; set; }
        /// <summary>The character at a position, counted from 0.</summary>
        public char this[int index] { get; set; }
        /// <summary>Adds a value’s text at the end.</summary>
        public StringBuilder Append(string value);
        [Name("AppendPart")] public StringBuilder Append(string value, int startIndex, int count);
        [Name("AppendChar")] public StringBuilder Append(char value);
        [Name("AppendChar")] public StringBuilder Append(char value, int repeatCount);
        [Name("AppendChars")] public StringBuilder Append(char[] value);
        [Name("AppendObject")] public StringBuilder Append(object value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] bool value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] sbyte value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] byte value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] short value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] ushort value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] int value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] uint value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] long value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] ulong value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] float value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] double value);
        [Name("AppendTyped")] public StringBuilder Append([Typed] decimal value);
        /// <summary>Adds text and a line break.</summary>
        public StringBuilder AppendLine();
        public StringBuilder AppendLine(string value);
        /// <summary>Adds text with the arguments in the places of {0}, {1} and so on.</summary>
        public StringBuilder AppendFormat(string format, object arg0);
        public StringBuilder AppendFormat(string format, object arg0, object arg1);
        public StringBuilder AppendFormat(string format, object arg0, object arg1, object arg2);
        [Name("AppendFormatAll")] public StringBuilder AppendFormat(string format, params object[] args);
        [Name("AppendFormatAllIn")] public StringBuilder AppendFormat(IFormatProvider provider, string format, params object[] args);
        /// <summary>Adds values with a separator between them.</summary>
        [Name("AppendJoinTyped")] public StringBuilder AppendJoin<T>(string separator, IEnumerable<T> values);
        public StringBuilder AppendJoin(string separator, params string[] values);
        public StringBuilder AppendJoin(string separator, params object[] values);
        [Name("AppendJoinTyped")] public StringBuilder AppendJoin<T>(char separator, IEnumerable<T> values);
        public StringBuilder AppendJoin(char separator, params string[] values);
        public StringBuilder AppendJoin(char separator, params object[] values);
        /// <summary>Puts a value’s text in at a position.</summary>
        public StringBuilder Insert(int index, string value);
        public StringBuilder Insert(int index, string value, int count);
        public StringBuilder Insert(int index, char[] value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] char value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] object value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] bool value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] sbyte value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] byte value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] short value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] ushort value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] int value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] uint value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] long value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] ulong value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] float value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] double value);
        [Name("InsertTyped")] public StringBuilder Insert(int index, [Typed] decimal value);
        /// <summary>Takes out a number of characters.</summary>
        public StringBuilder Remove(int startIndex, int length);
        /// <summary>Replaces every occurrence of a value.</summary>
        public StringBuilder Replace(string oldValue, string newValue);
        public StringBuilder Replace(string oldValue, string newValue, int startIndex, int count);
        public StringBuilder Replace(char oldChar, char newChar);
        public StringBuilder Replace(char oldChar, char newChar, int startIndex, int count);
        /// <summary>Takes out all the text.</summary>
        public StringBuilder Clear();
        /// <summary>Tells whether another builder holds the same text.</summary>
        [Name("HasSameText")] public bool Equals(StringBuilder sb);
        /// <summary>Gives a part of the text.</summary>
        public string ToString(int startIndex, int length);
    }

    /// <summary>A way to store text as bytes.</summary>
    public abstract class Encoding
    {
        /// <summary>One to four bytes for a character.</summary>
        public static Encoding UTF8 { get; }
        /// <summary>UTF-8.</summary>
        public static Encoding Default { get; }
        /// <summary>One byte for a character. Those above 127 become question marks.</summary>
        public static Encoding ASCII { get; }
        /// <summary>UTF-16: two bytes for a char, the lower first.</summary>
        public static Encoding Unicode { get; }
        /// <summary>Its standard name, such as utf-8.</summary>
        public string WebName { get; }
        /// <summary>Turns text into bytes.</summary>
        public byte[] GetBytes(string s);
        public byte[] GetBytes(char[] chars);
        /// <summary>Gives the number of bytes that the text needs.</summary>
        public int GetByteCount(string s);
        /// <summary>Turns bytes into text.</summary>
        public string GetString(byte[] bytes);
        public string GetString(byte[] bytes, int index, int count);
        /// <summary>Turns bytes into characters.</summary>
        public char[] GetChars(byte[] bytes);
    }
}
