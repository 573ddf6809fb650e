namespace System.IO
{
    /// <summary>Whether a file is opened, made or emptied.</summary>
    public enum FileMode { CreateNew = 1, Create, Open, OpenOrCreate, Truncate, Append }

    /// <summary>What may be done with an open file.</summary>
    [Flags] public enum FileAccess { Read = 1, Write = 2, ReadWrite = 3 }

    /// <summary>Bytes that a reader, a writer or a serializer works on.</summary>
    [Pack("files")] public abstract class Stream : IDisposable, IAsyncDisposable
    {
        /// <summary>The number of its bytes.</summary>
        public abstract long Length { get; }
        /// <summary>Closes it.</summary>
        public abstract void Dispose();
        [Name("Dispose")] public abstract void Close();
        public abstract ValueTask DisposeAsync();
    }

    /// <summary>An open file.</summary>
    [Pack("files")] public class FileStream : Stream
    {
        /// <summary>Opens a file as the mode says.</summary>
        public FileStream(string path, FileMode mode);
        public FileStream(string path, FileMode mode, FileAccess access);
    }

    /// <summary>Reads the text of a file.</summary>
    [Pack("files")] public class StreamReader : TextReader
    {
        /// <summary>Opens a file. It is read as UTF-8, unless it or the encoding says otherwise.</summary>
        public StreamReader(string path);
        public StreamReader(string path, Encoding encoding);
        [Name("initWithStream")] public StreamReader(Stream stream);
        [Name("initWithStream")] public StreamReader(Stream stream, Encoding encoding);
        /// <summary>Whether all has been read.</summary>
        public bool EndOfStream { get; }
        /// <summary>Reads the next line. It gives null at the end.</summary>
        public Task<string> ReadLineAsync();
        /// <summary>Reads all that is left.</summary>
        public Task<string> ReadToEndAsync();
    }

    /// <summary>Writes text to a file. The text is held back until the writer is flushed or disposed.</summary>
    [Pack("files")] public class StreamWriter : TextWriter, IAsyncDisposable
    {
        /// <summary>Opens a file, and empties it unless the text is to be appended.</summary>
        public StreamWriter(string path);
        public StreamWriter(string path, bool append);
        public StreamWriter(string path, bool append, Encoding encoding);
        [Name("initWithStream")] public StreamWriter(Stream stream);
        [Name("initWithStream")] public StreamWriter(Stream stream, Encoding encoding);
        /// <summary>Whether each write goes to the file at once.</summary>
        public bool AutoFlush { get; set; }
        /// <summary>Writes text.</summary>
        public Task WriteAsync(string value);
        /// <summary>Writes text and ends the line.</summary>
        public Task WriteLineAsync(string value);
        /// <summary>Sends on any text that is held back.</summary>
        public Task FlushAsync();
        /// <summary>Finishes the writing.</summary>
        public ValueTask DisposeAsync();
    }
}
