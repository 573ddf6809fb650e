using System.Globalization;

namespace System
{
    /// <summary>A date and time, with its distance from UTC.</summary>
    public readonly struct DateTimeOffset : IComparable, IComparable<DateTimeOffset>, IEquatable<DateTimeOffset>, IFormattable
    {
        /// <summary>Creates a moment. A DateTime alone is taken as local, unless its kind is UTC.</summary>
        public DateTimeOffset(DateTime dateTime);
        public DateTimeOffset(DateTime dateTime, TimeSpan offset);
        [Name("initWithFields")] public DateTimeOffset(int year, int month, int day, int hour, int minute, int second, TimeSpan offset);
        [Name("initWithFields")] public DateTimeOffset(int year, int month, int day, int hour, int minute, int second, int millisecond, TimeSpan offset);
        /// <summary>The present moment, in the local time zone.</summary>
        public static DateTimeOffset Now { get; }
        /// <summary>The present moment, in UTC.</summary>
        public static DateTimeOffset UtcNow { get; }
        /// <summary>The start of 1970, in UTC.</summary>
        public static DateTimeOffset UnixEpoch { get; }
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
        public DateTimeOffset Add(TimeSpan timeSpan);
        /// <summary>Gives a new value that many years later. This one does not change.</summary>
        public DateTimeOffset AddYears(int years);
        /// <summary>Gives a new value that many months later. This one does not change.</summary>
        public DateTimeOffset AddMonths(int months);
        /// <summary>Gives a new value that many days later. This one does not change.</summary>
        public DateTimeOffset AddDays(double days);
        /// <summary>Gives a new value that many hours later. This one does not change.</summary>
        public DateTimeOffset AddHours(double hours);
        /// <summary>Gives a new value that many minutes later. This one does not change.</summary>
        public DateTimeOffset AddMinutes(double minutes);
        /// <summary>Gives a new value that many seconds later. This one does not change.</summary>
        public DateTimeOffset AddSeconds(double seconds);
        /// <summary>Gives a new value that many milliseconds later. This one does not change.</summary>
        public DateTimeOffset AddMilliseconds(double milliseconds);
        /// <summary>Gives a new value that many ticks later. This one does not change.</summary>
        public DateTimeOffset AddTicks(long ticks);
        /// <summary>Gives the time since another moment, or the moment that is a span of time earlier.</summary>
        public TimeSpan Subtract(DateTimeOffset value);
        public DateTimeOffset Subtract(TimeSpan value);
        /// <summary>Gives the same moment in UTC.</summary>
        public DateTimeOffset ToUniversalTime();
        /// <summary>Gives the same moment in the local time zone.</summary>
        public DateTimeOffset ToLocalTime();
        public static DateTimeOffset operator +(DateTimeOffset left, TimeSpan right);
        public static DateTimeOffset operator -(DateTimeOffset left, TimeSpan right);
        public static TimeSpan operator -(DateTimeOffset left, DateTimeOffset right);
        /// <summary>How far it is ahead of UTC.</summary>
        public TimeSpan Offset { get; }
        /// <summary>The date and time, without the offset.</summary>
        public DateTime DateTime { get; }
        /// <summary>The same moment as a DateTime in UTC.</summary>
        public DateTime UtcDateTime { get; }
        /// <summary>The same moment as a local DateTime.</summary>
        public DateTime LocalDateTime { get; }
        /// <summary>Gives the same moment at another offset.</summary>
        public DateTimeOffset ToOffset(TimeSpan offset);
        /// <summary>Gives the seconds since 1970 began in UTC.</summary>
        public long ToUnixTimeSeconds();
        /// <summary>Gives the moment that many seconds after 1970 began in UTC.</summary>
        public static DateTimeOffset FromUnixTimeSeconds(long seconds);
        /// <summary>Gives the milliseconds since 1970 began in UTC.</summary>
        public long ToUnixTimeMilliseconds();
        /// <summary>Gives the moment that many milliseconds after 1970 began in UTC.</summary>
        public static DateTimeOffset FromUnixTimeMilliseconds(long milliseconds);
        public static implicit operator DateTimeOffset(DateTime dateTime);
        /// <summary>Gives -1, 0 or 1 as this moment is less than, equal to or greater than another.</summary>
        public int CompareTo(DateTimeOffset value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether this moment equals another.</summary>
        [Name("EqualsTyped")] public bool Equals(DateTimeOffset value);
        public static bool Equals(DateTimeOffset first, DateTimeOffset second);
        /// <summary>Gives -1, 0 or 1 as the first is less than, equal to or greater than the second.</summary>
        public static int Compare(DateTimeOffset first, DateTimeOffset second);
        /// <summary>Gives it as text, in a standard or custom format.</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider formatProvider);
        public string ToString(IFormatProvider formatProvider);
        public static bool operator ==(DateTimeOffset left, DateTimeOffset right);
        public static bool operator !=(DateTimeOffset left, DateTimeOffset right);
        public static bool operator <(DateTimeOffset left, DateTimeOffset right);
        public static bool operator <=(DateTimeOffset left, DateTimeOffset right);
        public static bool operator >(DateTimeOffset left, DateTimeOffset right);
        public static bool operator >=(DateTimeOffset left, DateTimeOffset right);
        /// <summary>The least possible value.</summary>
        public static DateTimeOffset MinValue { get; }
        /// <summary>The greatest possible value.</summary>
        public static DateTimeOffset MaxValue { get; }
        /// <summary>Reads text in any of the usual spellings. It throws FormatException if it cannot.</summary>
        public static DateTimeOffset Parse(string input);
        public static DateTimeOffset Parse(string input, IFormatProvider formatProvider);
        public static DateTimeOffset Parse(string input, IFormatProvider formatProvider, DateTimeStyles styles);
        /// <summary>Reads text in any of the usual spellings, and tells whether it could.</summary>
        public static bool TryParse(string input, out DateTimeOffset result);
        public static bool TryParse(string input, IFormatProvider formatProvider, out DateTimeOffset result);
        public static bool TryParse(string input, IFormatProvider formatProvider, DateTimeStyles styles, out DateTimeOffset result);
        /// <summary>Reads text that has exactly the given format. It throws FormatException if it cannot.</summary>
        public static DateTimeOffset ParseExact(string input, string format, IFormatProvider formatProvider);
        public static DateTimeOffset ParseExact(string input, string format, IFormatProvider formatProvider, DateTimeStyles styles);
        public static DateTimeOffset ParseExact(string input, string[] formats, IFormatProvider formatProvider, DateTimeStyles styles);
        /// <summary>Reads text that has exactly the given format, and tells whether it could.</summary>
        public static bool TryParseExact(string input, string format, IFormatProvider formatProvider, DateTimeStyles styles, out DateTimeOffset result);
        public static bool TryParseExact(string input, string[] formats, IFormatProvider formatProvider, DateTimeStyles styles, out DateTimeOffset result);
    }
}
