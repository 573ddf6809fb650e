using System.Globalization;

namespace System
{
    /// <summary>A date and a time of day.</summary>
    public readonly struct DateTime : IComparable, IComparable<DateTime>, IEquatable<DateTime>, IFormattable
    {
        /// <summary>Creates a date, at midnight unless a time is given.</summary>
        public DateTime(int year, int month, int day);
        public DateTime(int year, int month, int day, int hour, int minute, int second);
        public DateTime(int year, int month, int day, int hour, int minute, int second, int millisecond);
        public DateTime(int year, int month, int day, int hour, int minute, int second, int millisecond, int microsecond);
        [Name("initWithKind")] public DateTime(int year, int month, int day, int hour, int minute, int second, DateTimeKind kind);
        [Name("initWithKind")] public DateTime(int year, int month, int day, int hour, int minute, int second, int millisecond, DateTimeKind kind);
        [Name("initWithTicks")] public DateTime(long ticks);
        [Name("initWithTicks")] public DateTime(long ticks, DateTimeKind kind);
        [Name("initWithParts")] public DateTime(DateOnly date, TimeOnly time);
        /// <summary>The present day, at midnight.</summary>
        public static DateTime Today { get; }
        /// <summary>The present moment, in the local time zone.</summary>
        public static DateTime Now { get; }
        /// <summary>The present moment, in UTC.</summary>
        public static DateTime UtcNow { get; }
        /// <summary>The start of 1970, in UTC.</summary>
        public static DateTime UnixEpoch { get; }
        /// <summary>The year, from 1 to 9999.</summary>
        public int Year { get; }
        /// <summary>The month, from 1 to 12.</summary>
        public int Month { get; }
        /// <summary>The day of the month, from 1 to 31.</summary>
        public int Day { get; }
        /// <summary>The day of the week.</summary>
        public DayOfWeek DayOfWeek { get; }
        /// <summary>The day of the year, from 1 to 366.</summary>
        public int DayOfYear { get; }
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
        /// <summary>The number of 100-nanosecond ticks since the year 1 began.</summary>
        public long Ticks { get; }
        /// <summary>The same day at midnight.</summary>
        public DateTime Date { get; }
        /// <summary>The time since midnight.</summary>
        public TimeSpan TimeOfDay { get; }
        /// <summary>Gives the moment that is a span of time later.</summary>
        public DateTime Add(TimeSpan value);
        /// <summary>Gives a new value that many years later. This one does not change.</summary>
        public DateTime AddYears(int value);
        /// <summary>Gives a new value that many months later. This one does not change.</summary>
        public DateTime AddMonths(int months);
        /// <summary>Gives a new value that many days later. This one does not change.</summary>
        public DateTime AddDays(double value);
        /// <summary>Gives a new value that many hours later. This one does not change.</summary>
        public DateTime AddHours(double value);
        /// <summary>Gives a new value that many minutes later. This one does not change.</summary>
        public DateTime AddMinutes(double value);
        /// <summary>Gives a new value that many seconds later. This one does not change.</summary>
        public DateTime AddSeconds(double value);
        /// <summary>Gives a new value that many milliseconds later. This one does not change.</summary>
        public DateTime AddMilliseconds(double value);
        /// <summary>Gives a new value that many ticks later. This one does not change.</summary>
        public DateTime AddTicks(long value);
        /// <summary>Gives the time since another moment, or the moment that is a span of time earlier.</summary>
        public TimeSpan Subtract(DateTime value);
        public DateTime Subtract(TimeSpan value);
        /// <summary>Gives the same moment in UTC.</summary>
        public DateTime ToUniversalTime();
        /// <summary>Gives the same moment in the local time zone.</summary>
        public DateTime ToLocalTime();
        public static DateTime operator +(DateTime left, TimeSpan right);
        public static DateTime operator -(DateTime left, TimeSpan right);
        public static TimeSpan operator -(DateTime left, DateTime right);
        /// <summary>Whether it is local, UTC, or not said.</summary>
        public DateTimeKind Kind { get; }
        /// <summary>Gives the number of days in a month.</summary>
        public static int DaysInMonth(int year, int month);
        /// <summary>Tells whether a year has a 29 February.</summary>
        public static bool IsLeapYear(int year);
        /// <summary>Gives the same date and time, marked as another kind.</summary>
        public static DateTime SpecifyKind(DateTime value, DateTimeKind kind);
        /// <summary>Gives the date as digits, in the current culture.</summary>
        public string ToShortDateString();
        /// <summary>Gives the date in words, in the current culture.</summary>
        public string ToLongDateString();
        /// <summary>Gives the hour and minute, in the current culture.</summary>
        public string ToShortTimeString();
        /// <summary>Gives the time with its seconds, in the current culture.</summary>
        public string ToLongTimeString();
        /// <summary>Gives -1, 0 or 1 as this moment is less than, equal to or greater than another.</summary>
        public int CompareTo(DateTime value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether this moment equals another.</summary>
        [Name("EqualsTyped")] public bool Equals(DateTime value);
        public static bool Equals(DateTime t1, DateTime t2);
        /// <summary>Gives -1, 0 or 1 as the first is less than, equal to or greater than the second.</summary>
        public static int Compare(DateTime t1, DateTime t2);
        /// <summary>Gives it as text, in a standard or custom format.</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider provider);
        public string ToString(IFormatProvider provider);
        public static bool operator ==(DateTime left, DateTime right);
        public static bool operator !=(DateTime left, DateTime right);
        public static bool operator <(DateTime left, DateTime right);
        public static bool operator <=(DateTime left, DateTime right);
        public static bool operator >(DateTime left, DateTime right);
        public static bool operator >=(DateTime left, DateTime right);
        /// <summary>The least possible value.</summary>
        public static DateTime MinValue { get; }
        /// <summary>The greatest possible value.</summary>
        public static DateTime MaxValue { get; }
        /// <summary>Reads text in any of the usual spellings. It throws FormatException if it cannot.</summary>
        public static DateTime Parse(string s);
        public static DateTime Parse(string s, IFormatProvider provider);
        public static DateTime Parse(string s, IFormatProvider provider, DateTimeStyles styles);
        /// <summary>Reads text in any of the usual spellings, and tells whether it could.</summary>
        public static bool TryParse(string s, out DateTime result);
        public static bool TryParse(string s, IFormatProvider provider, out DateTime result);
        public static bool TryParse(string s, IFormatProvider provider, DateTimeStyles styles, out DateTime result);
        /// <summary>Reads text that has exactly the given format. It throws FormatException if it cannot.</summary>
        public static DateTime ParseExact(string s, string format, IFormatProvider provider);
        public static DateTime ParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style);
        public static DateTime ParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style);
        /// <summary>Reads text that has exactly the given format, and tells whether it could.</summary>
        public static bool TryParseExact(string s, string format, IFormatProvider provider, DateTimeStyles style, out DateTime result);
        public static bool TryParseExact(string s, string[] formats, IFormatProvider provider, DateTimeStyles style, out DateTime result);
    }

    /// <summary>Whether a DateTime is local, UTC, or not said.</summary>
    public enum DateTimeKind { Unspecified, Utc, Local }

    /// <summary>A day of the week. Sunday is 0.</summary>
    public enum DayOfWeek { Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday }

    public static partial class Convert
    {
        /// <summary>Reads a date from text, or unboxes one. Null gives DateTime.MinValue.</summary>
        public static DateTime ToDateTime([Typed] string value);
        public static DateTime ToDateTime([Typed] string value, IFormatProvider provider);
        public static DateTime ToDateTime([Typed] object value);
    }
}
