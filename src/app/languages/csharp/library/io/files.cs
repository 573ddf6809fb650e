namespace System.IO
{
    /// <summary>Reads the files of the Data panel by their names. What is written lasts for the run, and can be downloaded.</summary>
    [Pack("files")] public static class File
    {
        /// <summary>Whether there is such a file.</summary>
        public static bool Exists(string path);
        /// <summary>Reads a whole file as text.</summary>
        public static string ReadAllText(string path);
        public static string ReadAllText(string path, Encoding encoding);
        public static Task<string> ReadAllTextAsync(string path);
        /// <summary>Reads all the lines of a file into an array.</summary>
        public static string[] ReadAllLines(string path);
        public static string[] ReadAllLines(string path, Encoding encoding);
        public static Task<string[]> ReadAllLinesAsync(string path);
        /// <summary>The lines of a file, one at a time. Lazy.</summary>
        public static IEnumerable<string> ReadLines(string path);
        public static IEnumerable<string> ReadLines(string path, Encoding encoding);
        /// <summary>Reads a whole file as bytes.</summary>
        public static byte[] ReadAllBytes(string path);
        /// <summary>Makes a file hold this text and nothing else.</summary>
        public static void WriteAllText(string path, string contents);
        public static void WriteAllText(string path, string contents, Encoding encoding);
        public static Task WriteAllTextAsync(string path, string contents);
        /// <summary>Makes a file hold these lines and nothing else.</summary>
        public static void WriteAllLines(string path, IEnumerable<string> contents);
        public static void WriteAllLines(string path, IEnumerable<string> contents, Encoding encoding);
        public static Task WriteAllLinesAsync(string path, IEnumerable<string> contents);
        /// <summary>Makes a file hold these bytes and nothing else.</summary>
        public static void WriteAllBytes(string path, byte[] bytes);
        /// <summary>Adds text to the end of a file, which is made if need be.</summary>
        public static void AppendAllText(string path, string contents);
        public static void AppendAllText(string path, string contents, Encoding encoding);
        public static Task AppendAllTextAsync(string path, string contents);
        /// <summary>Adds lines to the end of a file, which is made if need be.</summary>
        public static void AppendAllLines(string path, IEnumerable<string> contents);
        public static void AppendAllLines(string path, IEnumerable<string> contents, Encoding encoding);
        /// <summary>Opens a file to read its text.</summary>
        public static StreamReader OpenText(string path);
        /// <summary>Opens a new or emptied file to write text.</summary>
        public static StreamWriter CreateText(string path);
        /// <summary>Opens a file to add text to its end.</summary>
        public static StreamWriter AppendText(string path);
        /// <summary>Opens a file to read it.</summary>
        public static FileStream OpenRead(string path);
        /// <summary>Opens a new or emptied file.</summary>
        public static FileStream Create(string path);
        /// <summary>Opens a file as the mode says.</summary>
        public static FileStream Open(string path, FileMode mode);
        public static FileStream Open(string path, FileMode mode, FileAccess access);
        /// <summary>Copies a file.</summary>
        public static void Copy(string sourceFileName, string destFileName);
        public static void Copy(string sourceFileName, string destFileName, bool overwrite);
        /// <summary>Gives a file another name.</summary>
        public static void Move(string sourceFileName, string destFileName);
        public static void Move(string sourceFileName, string destFileName, bool overwrite);
        /// <summary>Removes a file for the rest of the run. The Data panel keeps its own.</summary>
        public static void Delete(string path);
    }

    /// <summary>The folders of a run. The files of the Data panel are in the current one.</summary>
    [Pack("files")] public static class Directory
    {
        /// <summary>Whether there is such a folder.</summary>
        public static bool Exists(string path);
        /// <summary>Makes a folder, and those around it, if need be.</summary>
        public static DirectoryInfo CreateDirectory(string path);
        /// <summary>Gives the folder in which a path without one starts.</summary>
        public static string GetCurrentDirectory();
        /// <summary>Gives the paths of the files in a folder. A pattern may have * and ?.</summary>
        public static string[] GetFiles(string path);
        public static string[] GetFiles(string path, string searchPattern);
    }

    /// <summary>A folder.</summary>
    [Pack("files")] public sealed class DirectoryInfo
    {
        /// <summary>Its whole path.</summary>
        public string FullName { get; }
    }

    /// <summary>Works on the text of paths, as on Linux and macOS.</summary>
    [Pack("files")] public static class Path
    {
        /// <summary>What stands between the parts of a path: / here.</summary>
        public static char DirectorySeparatorChar { get; }
        /// <summary>Joins parts into a path. A part that starts with / starts afresh.</summary>
        public static string Combine(params string[] paths);
        /// <summary>Joins parts into a path.</summary>
        public static string Join(params string[] paths);
        /// <summary>Gives the last part of a path.</summary>
        public static string GetFileName(string path);
        /// <summary>Gives the last part of a path, up to its last dot.</summary>
        public static string GetFileNameWithoutExtension(string path);
        /// <summary>Gives the extension with its dot, or "".</summary>
        public static string GetExtension(string path);
        /// <summary>Whether the path ends in an extension.</summary>
        public static bool HasExtension(string path);
        /// <summary>Gives the path with another extension. Null takes it off.</summary>
        public static string ChangeExtension(string path, string extension);
        /// <summary>Gives all of a path but its last part.</summary>
        public static string GetDirectoryName(string path);
        /// <summary>Gives the path from the root, without . and .. parts.</summary>
        public static string GetFullPath(string path);
        /// <summary>Whether the path starts at the root.</summary>
        public static bool IsPathRooted(string path);
        /// <summary>Gives the folder for temporary files.</summary>
        public static string GetTempPath();
        /// <summary>Makes an empty temporary file, and gives its path.</summary>
        public static string GetTempFileName();
    }
}

namespace System
{
    /// <summary>Facts about the running program.</summary>
    [Pack("files")] public static class AppContext
    {
        /// <summary>The program’s folder, which has the files of the Data panel.</summary>
        public static string BaseDirectory { get; }
    }
}
