namespace System.Text.RegularExpressions
{
    /// <summary>A pattern to look for in text.</summary>
    public class Regex
    {
        /// <summary>Reads a pattern.</summary>
        public Regex(string pattern);
        public Regex(string pattern, RegexOptions options);
        /// <summary>The options that it was given.</summary>
        public RegexOptions Options { get; }
        /// <summary>Tells whether the pattern occurs in the text.</summary>
        public bool IsMatch(string input);
        public bool IsMatch(string input, int startat);
        public static bool IsMatch(string input, string pattern);
        public static bool IsMatch(string input, string pattern, RegexOptions options);
        /// <summary>Finds the first match. Its Success is false if there is none.</summary>
        public Match Match(string input);
        public Match Match(string input, int startat);
        public static Match Match(string input, string pattern);
        public static Match Match(string input, string pattern, RegexOptions options);
        /// <summary>Finds all the matches.</summary>
        public MatchCollection Matches(string input);
        public MatchCollection Matches(string input, int startat);
        public static MatchCollection Matches(string input, string pattern);
        public static MatchCollection Matches(string input, string pattern, RegexOptions options);
        /// <summary>Counts the matches.</summary>
        public int Count(string input);
        public static int Count(string input, string pattern);
        public static int Count(string input, string pattern, RegexOptions options);
        /// <summary>Replaces the matches. In the replacement, $1 or ${name} stands for a group.</summary>
        public string Replace(string input, string replacement);
        public string Replace(string input, string replacement, int count);
        public string Replace(string input, string replacement, int count, int startat);
        public string Replace(string input, MatchEvaluator evaluator);
        public string Replace(string input, MatchEvaluator evaluator, int count);
        public string Replace(string input, MatchEvaluator evaluator, int count, int startat);
        public static string Replace(string input, string pattern, string replacement);
        public static string Replace(string input, string pattern, string replacement, RegexOptions options);
        public static string Replace(string input, string pattern, MatchEvaluator evaluator);
        public static string Replace(string input, string pattern, MatchEvaluator evaluator, RegexOptions options);
        /// <summary>Cuts the text at each match.</summary>
        public string[] Split(string input);
        public string[] Split(string input, int count);
        public string[] Split(string input, int count, int startat);
        public static string[] Split(string input, string pattern);
        public static string[] Split(string input, string pattern, RegexOptions options);
        /// <summary>Gives a pattern that matches exactly the text.</summary>
        public static string Escape(string str);
        /// <summary>Turns escapes such as \n into the characters that they stand for.</summary>
        public static string Unescape(string str);
        /// <summary>Gives the names of the groups. A group with no name goes by its number.</summary>
        public string[] GetGroupNames();
        /// <summary>Gives the numbers of the groups.</summary>
        public int[] GetGroupNumbers();
        /// <summary>Gives the name of a group, or an empty string.</summary>
        public string GroupNameFromNumber(int i);
        /// <summary>Gives the number of a group, or -1.</summary>
        public int GroupNumberFromName(string name);
    }

    /// <summary>Ways to change what a pattern means.</summary>
    [Flags] public enum RegexOptions
    {
        None = 0, IgnoreCase = 1, Multiline = 2, ExplicitCapture = 4, Compiled = 8, Singleline = 16,
        IgnorePatternWhitespace = 32, RightToLeft = 64, ECMAScript = 256, CultureInvariant = 512,
    }

    /// <summary>Gives the text that replaces a match.</summary>
    public delegate string MatchEvaluator(Match match);

    /// <summary>A part of the text that was matched.</summary>
    public class Capture
    {
        /// <summary>Its text.</summary>
        public string Value { get; }
        /// <summary>Where it starts.</summary>
        public int Index { get; }
        /// <summary>The number of its characters.</summary>
        public int Length { get; }
    }

    /// <summary>What a part of the pattern in brackets matched.</summary>
    public class Group : Capture
    {
        /// <summary>Its name, or its number as text.</summary>
        public string Name { get; }
        /// <summary>Whether it matched.</summary>
        public bool Success { get; }
        /// <summary>Each part of the text that it matched.</summary>
        public CaptureCollection Captures { get; }
    }

    /// <summary>One occurrence of a pattern.</summary>
    public class Match : Group
    {
        /// <summary>The match that stands for none.</summary>
        public static Match Empty { get; }
        /// <summary>Its groups. The first is the whole match.</summary>
        public GroupCollection Groups { get; }
        /// <summary>Finds the match after this one.</summary>
        public Match NextMatch();
        /// <summary>Fills in a replacement, in which $1 or ${name} stands for a group.</summary>
        public string Result(string replacement);
    }

    /// <summary>The matches in a text.</summary>
    public class MatchCollection : IReadOnlyList<Match>
    {
        /// <summary>How many there are.</summary>
        public int Count { get; }
        /// <summary>The one at a position, counted from 0.</summary>
        public Match this[int i] { get; }
    }

    /// <summary>The groups of a match.</summary>
    public class GroupCollection : IReadOnlyList<Group>
    {
        /// <summary>How many there are.</summary>
        public int Count { get; }
        /// <summary>The one at a position, counted from 0.</summary>
        public Group this[int groupnum] { get; }
        public Group this[string groupname] { get; }
        /// <summary>Tells whether the pattern has a group with a name.</summary>
        public bool ContainsKey(string key);
    }

    /// <summary>The captures of a group.</summary>
    public class CaptureCollection : IReadOnlyList<Capture>
    {
        /// <summary>How many there are.</summary>
        public int Count { get; }
        /// <summary>The one at a position, counted from 0.</summary>
        public Capture this[int i] { get; }
    }

    /// <summary>A pattern is not valid.</summary>
    public sealed class RegexParseException : ArgumentException { }
}
