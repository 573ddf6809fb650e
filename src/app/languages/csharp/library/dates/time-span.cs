namespace System
{
    /// <summary>A length of time.</summary>
    public readonly struct TimeSpan : IComparable, IComparable<TimeSpan>, IEquatable<TimeSpan>, IFormattable
    {
        /// <summary>Creates a span from ticks, or from its parts.</summary>
        public TimeSpan(long ticks);
        public TimeSpan(int hours, int minutes, int seconds);
        public TimeSpan(int days, int hours, int minutes, int seconds);
        public TimeSpan(int days, int hours, int minutes, int seconds, int milliseconds);
        public TimeSpan(int days, int hours, int minutes, int seconds, int milliseconds, int microseconds);
        /// <summary>The ticks in one day.</summary>
        public const long TicksPerDay = 864000000000;
        /// <summary>The ticks in one hour.</summary>
        public const long TicksPerHour = 36000000000;
        /// <summary>The ticks in one minute.</summary>
        public const long TicksPerMinute = 600000000;
        /// <summary>The ticks in one second.</summary>
        public const long TicksPerSecond = 10000000;
        /// <summary>The ticks in one millisecond.</summary>
        public const long TicksPerMillisecond = 10000;
        /// <summary>The ticks in one microsecond.</summary>
        public const long TicksPerMicrosecond = 10;
        /// <summary>No time at all.</summary>
        public static TimeSpan Zero { get; }
        /// <summary>The length in 100-nanosecond ticks.</summary>
        public long Ticks { get; }
        /// <summary>The whole days.</summary>
        public int Days { get; }
        /// <summary>Only the hours that are left after the larger units. TotalHours is the whole length.</summary>
        public int Hours { get; }
        /// <summary>Only the minutes that are left after the larger units. TotalMinutes is the whole length.</summary>
        public int Minutes { get; }
        /// <summary>Only the seconds that are left after the larger units. TotalSeconds is the whole length.</summary>
        public int Seconds { get; }
        /// <summary>Only the milliseconds that are left after the larger units. TotalMilliseconds is the whole length.</summary>
        public int Milliseconds { get; }
        /// <summary>Only the microseconds that are left after the larger units. TotalMicroseconds is the whole length.</summary>
        public int Microseconds { get; }
        /// <summary>The whole length in days, with a fraction.</summary>
        public double TotalDays { get; }
        /// <summary>The whole length in hours, with a fraction.</summary>
        public double TotalHours { get; }
        /// <summary>The whole length in minutes, with a fraction.</summary>
        public double TotalMinutes { get; }
        /// <summary>The whole length in seconds, with a fraction.</summary>
        public double TotalSeconds { get; }
        /// <summary>The whole length in milliseconds, with a fraction.</summary>
        public double TotalMilliseconds { get; }
        /// <summary>The whole length in microseconds, with a fraction.</summary>
        public double TotalMicroseconds { get; }
        /// <summary>The whole length in nanoseconds, with a fraction.</summary>
        public double TotalNanoseconds { get; }
        /// <summary>Gives a span of that many days.</summary>
        public static TimeSpan FromDays(double value);
        [Name("FromWholeDays")] public static TimeSpan FromDays(int days);
        [Name("FromWholeDays")] public static TimeSpan FromDays(int days, int hours = 0, long minutes = 0, long seconds = 0, long milliseconds = 0, long microseconds = 0);
        /// <summary>Gives a span of that many hours.</summary>
        public static TimeSpan FromHours(double value);
        [Name("FromWholeHours")] public static TimeSpan FromHours(int hours);
        [Name("FromWholeHours")] public static TimeSpan FromHours(int hours, long minutes = 0, long seconds = 0, long milliseconds = 0, long microseconds = 0);
        /// <summary>Gives a span of that many minutes.</summary>
        public static TimeSpan FromMinutes(double value);
        [Name("FromWholeMinutes")] public static TimeSpan FromMinutes(long minutes);
        [Name("FromWholeMinutes")] public static TimeSpan FromMinutes(long minutes, long seconds = 0, long milliseconds = 0, long microseconds = 0);
        /// <summary>Gives a span of that many seconds.</summary>
        public static TimeSpan FromSeconds(double value);
        [Name("FromWholeSeconds")] public static TimeSpan FromSeconds(long seconds);
        [Name("FromWholeSeconds")] public static TimeSpan FromSeconds(long seconds, long milliseconds = 0, long microseconds = 0);
        /// <summary>Gives a span of that many milliseconds.</summary>
        public static TimeSpan FromMilliseconds(double value);
        [Name("FromWholeMilliseconds")] public static TimeSpan FromMilliseconds(long milliseconds);
        [Name("FromWholeMilliseconds")] public static TimeSpan FromMilliseconds(long milliseconds, long microseconds);
        /// <summary>Gives a span of that many microseconds.</summary>
        public static TimeSpan FromMicroseconds(double value);
        [Name("FromWholeMicroseconds")] public static TimeSpan FromMicroseconds(long microseconds);
        /// <summary>Gives a span of that many 100-nanosecond ticks.</summary>
        public static TimeSpan FromTicks(long value);
        /// <summary>Gives the sum of two spans.</summary>
        public TimeSpan Add(TimeSpan ts);
        /// <summary>Gives the difference of two spans.</summary>
        public TimeSpan Subtract(TimeSpan ts);
        /// <summary>Gives the span so many times over.</summary>
        public TimeSpan Multiply(double factor);
        /// <summary>Gives a share of the span, or how often another fits in it.</summary>
        public TimeSpan Divide(double divisor);
        public double Divide(TimeSpan ts);
        /// <summary>Gives the span with the other sign.</summary>
        public TimeSpan Negate();
        /// <summary>Gives the span without its sign.</summary>
        public TimeSpan Duration();
        public static TimeSpan operator +(TimeSpan t1, TimeSpan t2);
        public static TimeSpan operator -(TimeSpan t1, TimeSpan t2);
        public static TimeSpan operator +(TimeSpan t);
        public static TimeSpan operator -(TimeSpan t);
        public static TimeSpan operator *(TimeSpan timeSpan, double factor);
        public static TimeSpan operator *(double factor, TimeSpan timeSpan);
        public static TimeSpan operator /(TimeSpan timeSpan, double divisor);
        public static double operator /(TimeSpan t1, TimeSpan t2);
        /// <summary>Gives -1, 0 or 1 as this span is less than, equal to or greater than another.</summary>
        public int CompareTo(TimeSpan value);
        [Name("CompareToObject")] public int CompareTo(object value);
        /// <summary>Tells whether this span equals another.</summary>
        [Name("EqualsTyped")] public bool Equals(TimeSpan value);
        public static bool Equals(TimeSpan t1, TimeSpan t2);
        /// <summary>Gives -1, 0 or 1 as the first is less than, equal to or greater than the second.</summary>
        public static int Compare(TimeSpan t1, TimeSpan t2);
        /// <summary>Gives it as text, in a standard or custom format.</summary>
        [Name("ToFormattedString")] public string ToString(string format);
        [Name("ToFormattedString")] public string ToString(string format, IFormatProvider formatProvider);
        public static bool operator ==(TimeSpan left, TimeSpan right);
        public static bool operator !=(TimeSpan left, TimeSpan right);
        public static bool operator <(TimeSpan left, TimeSpan right);
        public static bool operator <=(TimeSpan left, TimeSpan right);
        public static bool operator >(TimeSpan left, TimeSpan right);
        public static bool operator >=(TimeSpan left, TimeSpan right);
        /// <summary>The least possible value.</summary>
        public static TimeSpan MinValue { get; }
        /// <summary>The greatest possible value.</summary>
        public static TimeSpan MaxValue { get; }
        /// <summary>Reads text such as 1.02:30:00. Two numbers are hours and minutes.</summary>
        public static TimeSpan Parse(string s);
        public static TimeSpan Parse(string input, IFormatProvider formatProvider);
        /// <summary>Reads text such as 1.02:30:00, and tells whether it could.</summary>
        public static bool TryParse(string s, out TimeSpan result);
        public static bool TryParse(string input, IFormatProvider formatProvider, out TimeSpan result);
        /// <summary>Reads text that has exactly the given format.</summary>
        public static TimeSpan ParseExact(string input, string format, IFormatProvider formatProvider);
        /// <summary>Reads text that has exactly the given format, and tells whether it could.</summary>
        public static bool TryParseExact(string input, string format, IFormatProvider formatProvider, out TimeSpan result);
    }
}

namespace System.Diagnostics
{
    /// <summary>Measures how long something takes.</summary>
    public class Stopwatch
    {
        /// <summary>Creates a stopwatch that is not running.</summary>
        public Stopwatch();
        /// <summary>Creates a stopwatch and starts it.</summary>
        public static Stopwatch StartNew();
        /// <summary>Whether it is measuring now.</summary>
        public bool IsRunning { get; }
        /// <summary>The time measured so far.</summary>
        public TimeSpan Elapsed { get; }
        /// <summary>The whole milliseconds measured so far.</summary>
        public long ElapsedMilliseconds { get; }
        /// <summary>The time measured so far, in units of which Frequency make a second.</summary>
        public long ElapsedTicks { get; }
        /// <summary>How many of the stopwatch's ticks make a second.</summary>
        public static long Frequency { get; }
        /// <summary>Starts measuring, or goes on.</summary>
        public void Start();
        /// <summary>Stops measuring, and keeps the time.</summary>
        public void Stop();
        /// <summary>Stops, and goes back to zero.</summary>
        public void Reset();
        /// <summary>Goes back to zero, and starts.</summary>
        public void Restart();
        /// <summary>Gives a reading of the clock, for GetElapsedTime.</summary>
        public static long GetTimestamp();
        /// <summary>Gives the time since a reading, or between two.</summary>
        public static TimeSpan GetElapsedTime(long startingTimestamp);
        public static TimeSpan GetElapsedTime(long startingTimestamp, long endingTimestamp);
    }
}
