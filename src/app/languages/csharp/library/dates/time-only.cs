using System.Globalization;

namespace System
{
    /// <summary>A time of day with no date.</summary>
    public readonly struct TimeOnly : IComparable, IComparable<TimeOnly>, IEquatable<TimeOnly>, IFormattable
    {
        /// <summary>Creates a time of day.</summary>
        public TimeOnly(int hour, int minute);
        public TimeOnly(int hour, int minute, int second);
        public TimeOnly(int hour, int minute, int second, int millisecond);
        [Name("initWithTicks")] public TimeOnly(long ticks);
        /// <summary>The hour, from 0 to 23.</summary>
        public int Hour { get; }
        /// <summary>The minute, from 0 to 59.</summary>
        public int Minute { get; }
        /// <summary>The second, from 0 to 59.</summary>
        public int Second { get; }
        /// <summary>The millisecond, from 0 to 999.</summary>
        public int Millisecond { get; }
        /// <summary>The microsecond, from 0 to 999.</summary>
        public int Microsecond { get; }
        /// <summary>The number of 100-nanosecond ticks since midnight.</summary>
        public long Ticks { get; }
        /// <summary>Gives a later time, going round at midnight.</summary>
        public TimeOnly Add(TimeSpan value);
        /// <summary>Gives the time that many hours later, going round at midnight.</summary>
        public TimeOnly AddHours(double value);
        /// <summary>Gives the time that many minutes later, going round at midnight.</summary>
        public TimeOnly AddMinutes(double value);
        /// <summary>Tells whether it is at or after the start, and before the end. The range may pass midnight.</summary>
        public bool IsBetween(TimeOnly start, TimeOnly end);
        /// <summary>Gives the time since midnight.</summary>
        public TimeSpan ToTimeSpan();
        /// <summary>Gives the time of day of a DateTime.</summary>
        public static TimeOnly FromDateTime(DateTime dateTime);
        /// <summary>Gives the time that long after midnight.</summary>
        public static TimeOnly FromTimeSpan(TimeSpan timeSpan);
        public static TimeSpan operator -(TimeOnly t1, TimeOnly t2);
        /// <summary>Gives the hour and minute, in the current culture.</summary>
        public string ToShortTimeString();
        /// <summary>Gives the time with its seconds, in the current culture.</summary>
        public string ToLongTimeString();
        /// <summary>Gives -1, 0 or 1 as this time is less than, equal to or greater than another.</summary>
        public int CompareTo(TimeOnly value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether this time equals another.</summary>
        [Name("EqualsTyped")] public bool Equals(TimeOnly value);
        /// <summary>Gives it as text, in a standard or custom format.</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        public string ToString(IFormatProvider provider);
        public static bool operator ==(TimeOnly left, TimeOnly right);
        public static bool operator !=(TimeOnly left, TimeOnly right);
        public static bool operator <(TimeOnly left, TimeOnly right);
        public static bool operator <=(TimeOnly left, TimeOnly right);
        public static bool operator >(TimeOnly left, TimeOnly right);
        public static bool operator >=(TimeOnly left, TimeOnly right);
        /// <summary>The least possible value.</summary>
        public static TimeOnly MinValue { get; }
        /// <summary>The greatest possible value.</summary>
        public static TimeOnly MaxValue { get; }
        /// <summary>Reads text in any of the usual spellings. It throws FormatException if it cannot.</summary>
        public static TimeOnly Parse(string s);
        public static TimeOnly Parse(string s, IFormatProvider provider);
        public static TimeOnly Parse(string s, IFormatProvider provider, DateTimeStyles style);
        /// <summary>Reads text in any of the usual spellings, and tells whether it could.</summary>
        public static bool TryParse(string s, out TimeOnly result);
        public static bool TryParse(string s, IFormatProvider provider, out TimeOnly result);
        public static bool TryParse(string s, IFormatProvider provider, DateTimeStyles style, out TimeOnly result);
        /// <summary>Reads text that has exactly the given format. It throws FormatException if it cannot.</summary>
        public static TimeOnly ParseExact(string s, string format, IFormatProvider provider);
        public static TimeOnly ParseExact(string s, string format);
        public static TimeOnly ParseExact(string s, string[] formats);
        public static TimeOnly ParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style);
        public static TimeOnly ParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style);
        /// <summary>Reads text that has exactly the given format, and tells whether it could.</summary>
        public static bool TryParseExact(string s, string format, out TimeOnly result);
        public static bool TryParseExact(string s, string[] formats, out TimeOnly result);
        public static bool TryParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style, out TimeOnly result);
        public static bool TryParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style, out TimeOnly result);
    }
}
