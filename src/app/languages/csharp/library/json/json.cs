using System.IO;
using System.Text.Encodings.Web;
using System.Text.Json.Serialization;

namespace System.Text.Json
{
    /// <summary>Turns objects into JSON text, and back.</summary>
    public static class JsonSerializer
    {
        /// <summary>Gives the public properties of a value as JSON. It goes by the declared type.</summary>
        public static string Serialize<TValue>(TValue value, JsonSerializerOptions options = null);
        /// <summary>Makes a value from JSON. Names must match in case, unless the options say otherwise.</summary>
        public static TValue Deserialize<TValue>(string json, JsonSerializerOptions options = null);
        [Pack("files"), Name("SerializeStream")] public static void Serialize<TValue>(Stream utf8Json, TValue value, JsonSerializerOptions options = null);
        [Pack("files"), Name("DeserializeStream")] public static TValue Deserialize<TValue>(Stream utf8Json, JsonSerializerOptions options = null);
        /// <summary>Writes a value as JSON to an open file.</summary>
        [Pack("files")] public static Task SerializeAsync<TValue>(Stream utf8Json, TValue value, JsonSerializerOptions options = null);
        /// <summary>Makes a value from the JSON in an open file.</summary>
        [Pack("files")] public static ValueTask<TValue> DeserializeAsync<TValue>(Stream utf8Json, JsonSerializerOptions options = null);
    }

    /// <summary>How JSON is written and read.</summary>
    public sealed class JsonSerializerOptions
    {
        /// <summary>Creates options. They can be changed until they are first used.</summary>
        public JsonSerializerOptions();
        public JsonSerializerOptions(JsonSerializerDefaults defaults);
        /// <summary>The options that are used when none are given.</summary>
        public static JsonSerializerOptions Default { get; }
        /// <summary>Names in camelCase, read in any case, and numbers that may be in quotes.</summary>
        public static JsonSerializerOptions Web { get; }
        /// <summary>Whether each item gets a line of its own.</summary>
        public bool WriteIndented { get; set; }
        /// <summary>The spaces for each level of indented text.</summary>
        public int IndentSize { get; set; }
        /// <summary>How the names of properties are spelled in JSON.</summary>
        public JsonNamingPolicy PropertyNamingPolicy { get; set; }
        /// <summary>How the keys of dictionaries are written.</summary>
        public JsonNamingPolicy DictionaryKeyPolicy { get; set; }
        /// <summary>Whether names are read in any case.</summary>
        public bool PropertyNameCaseInsensitive { get; set; }
        /// <summary>Which values are not written.</summary>
        public JsonIgnoreCondition DefaultIgnoreCondition { get; set; }
        /// <summary>Whether public fields count too. A tuple has only fields.</summary>
        public bool IncludeFields { get; set; }
        /// <summary>Whether a comma may follow the last item.</summary>
        public bool AllowTrailingCommas { get; set; }
        /// <summary>Whether comments are passed over.</summary>
        public JsonCommentHandling ReadCommentHandling { get; set; }
        /// <summary>Whether numbers may be in quotes.</summary>
        public JsonNumberHandling NumberHandling { get; set; }
        /// <summary>Which characters are escaped.</summary>
        public JavaScriptEncoder Encoder { get; set; }
        /// <summary>What is written for an object that contains itself.</summary>
        public ReferenceHandler ReferenceHandler { get; set; }
        /// <summary>Other ways to write some types.</summary>
        public IList<JsonConverter> Converters { get; }
        /// <summary>Whether they have been used, and so cannot be changed.</summary>
        public bool IsReadOnly { get; }
    }

    /// <summary>A set of options to start from.</summary>
    public enum JsonSerializerDefaults { General, Web }

    /// <summary>What is done with comments in JSON.</summary>
    public enum JsonCommentHandling : byte { Disallow, Skip }

    /// <summary>A way to spell names in JSON.</summary>
    public abstract class JsonNamingPolicy
    {
        /// <summary>firstName</summary>
        public static JsonNamingPolicy CamelCase { get; }
        /// <summary>first_name</summary>
        public static JsonNamingPolicy SnakeCaseLower { get; }
        /// <summary>FIRST_NAME</summary>
        public static JsonNamingPolicy SnakeCaseUpper { get; }
        /// <summary>first-name</summary>
        public static JsonNamingPolicy KebabCaseLower { get; }
        /// <summary>FIRST-NAME</summary>
        public static JsonNamingPolicy KebabCaseUpper { get; }
        /// <summary>Gives a name in this spelling.</summary>
        public abstract string ConvertName(string name);
    }

    /// <summary>The text is not JSON, or does not fit the type.</summary>
    public class JsonException : Exception
    {
        /// <summary>Creates the exception.</summary>
        public JsonException();
        public JsonException(string message);
        public JsonException(string message, Exception innerException);
    }
}

namespace System.Text.Json.Serialization
{
    /// <summary>When a property is left out.</summary>
    public enum JsonIgnoreCondition { Never, Always, WhenWritingDefault, WhenWritingNull }

    /// <summary>How numbers may be spelled.</summary>
    [Flags]
    public enum JsonNumberHandling { Strict, AllowReadingFromString }

    /// <summary>Another way to write a type as JSON.</summary>
    public abstract class JsonConverter { }

    /// <summary>Writes enums by name, not by number.</summary>
    public class JsonStringEnumConverter : JsonConverter
    {
        /// <summary>Creates the converter.</summary>
        public JsonStringEnumConverter();
        public JsonStringEnumConverter(JsonNamingPolicy namingPolicy);
    }

    /// <summary>What is written for an object that contains itself.</summary>
    public abstract class ReferenceHandler
    {
        /// <summary>Writes null where an object would repeat inside itself.</summary>
        public static ReferenceHandler IgnoreCycles { get; }
    }
}

namespace System.Text.Encodings.Web
{
    /// <summary>Says which characters are escaped in JSON.</summary>
    public abstract class JavaScriptEncoder
    {
        /// <summary>Escapes all that is not ASCII, and all that means something in HTML.</summary>
        public static JavaScriptEncoder Default { get; }
        /// <summary>Leaves letters of any language, and HTML's characters, as they are.</summary>
        public static JavaScriptEncoder UnsafeRelaxedJsonEscaping { get; }
    }
}
