using System.IO;

namespace System
{
    /// <summary>Writes to the output and reads from the Input box.</summary>
    public static class Console
    {
        /// <summary>Writes a value’s text.</summary>
        public static void Write([Typed] string value);
        public static void Write([Typed] object value);
        public static void Write([Typed] bool value);
        public static void Write([Typed] char value);
        public static void Write([Typed] int value);
        public static void Write([Typed] uint value);
        public static void Write([Typed] long value);
        public static void Write([Typed] ulong value);
        public static void Write([Typed] float value);
        public static void Write([Typed] double value);
        public static void Write([Typed] decimal value);
        [Name("WriteChars")] public static void Write(char[] buffer);
        [Name("WriteFormat")] public static void Write(string format, object arg0);
        [Name("WriteFormat")] public static void Write(string format, object arg0, object arg1);
        [Name("WriteFormat")] public static void Write(string format, object arg0, object arg1, object arg2);
        [Name("WriteFormatAll")] public static void Write(string format, params object[] arg);
        /// <summary>Writes a value’s text and ends the line.</summary>
        public static void WriteLine([Typed] string value);
        public static void WriteLine([Typed] object value);
        public static void WriteLine([Typed] bool value);
        public static void WriteLine([Typed] char value);
        public static void WriteLine([Typed] int value);
        public static void WriteLine([Typed] uint value);
        public static void WriteLine([Typed] long value);
        public static void WriteLine([Typed] ulong value);
        public static void WriteLine([Typed] float value);
        public static void WriteLine([Typed] double value);
        public static void WriteLine([Typed] decimal value);
        public static void WriteLine();
        [Name("WriteLineChars")] public static void WriteLine(char[] buffer);
        [Name("WriteLineFormat")] public static void WriteLine(string format, object arg0);
        [Name("WriteLineFormat")] public static void WriteLine(string format, object arg0, object arg1);
        [Name("WriteLineFormat")] public static void WriteLine(string format, object arg0, object arg1, object arg2);
        [Name("WriteLineFormatAll")] public static void WriteLine(string format, params object[] arg);

        /// <summary>Reads the next line of input. It gives null at the end.</summary>
        [Ignorable("SkipLine")] public static string ReadLine();
        /// <summary>Reads the code of the next character of input. It gives -1 at the end.</summary>
        [Ignorable("SkipCharacter")] public static int Read();
        /// <summary>Reads a key. Here that is the first character of the next line of input, or Enter if it is empty.</summary>
        [Ignorable("SkipKey")] public static ConsoleKeyInfo ReadKey();
        [Ignorable("SkipKey")] public static ConsoleKeyInfo ReadKey(bool intercept);

        /// <summary>Where Write and WriteLine go.</summary>
        public static TextWriter Out { get; }
        /// <summary>The output for error messages.</summary>
        public static TextWriter Error { get; }
        /// <summary>What ReadLine reads.</summary>
        public static TextReader In { get; }
        /// <summary>Sends the output to another writer.</summary>
        public static void SetOut(TextWriter newOut);
        /// <summary>Sends error messages to another writer.</summary>
        public static void SetError(TextWriter newError);
        /// <summary>Takes the input from another reader.</summary>
        public static void SetIn(TextReader newIn);

        /// <summary>The colour of the text. Here it changes nothing.</summary>
        public static ConsoleColor ForegroundColor { get; set; }
        /// <summary>The colour behind the text. Here it changes nothing.</summary>
        public static ConsoleColor BackgroundColor { get; set; }
        /// <summary>The window’s title. Here it changes nothing.</summary>
        public static string Title { get; set; }
        /// <summary>Whether the cursor shows. Here it changes nothing.</summary>
        public static bool CursorVisible { get; set; }
        /// <summary>The cursor’s height, in percent. Here it changes nothing.</summary>
        public static int CursorSize { get; set; }
        /// <summary>The cursor’s column. Here it changes nothing.</summary>
        public static int CursorLeft { get; set; }
        /// <summary>The cursor’s row. Here it changes nothing.</summary>
        public static int CursorTop { get; set; }
        /// <summary>The window’s width in characters. Here it changes nothing.</summary>
        public static int WindowWidth { get; set; }
        /// <summary>The window’s height in lines. Here it changes nothing.</summary>
        public static int WindowHeight { get; set; }
        /// <summary>The width of the text that is kept. Here it changes nothing.</summary>
        public static int BufferWidth { get; set; }
        /// <summary>The number of lines that are kept. Here it changes nothing.</summary>
        public static int BufferHeight { get; set; }
        /// <summary>How the output is encoded. Here it changes nothing.</summary>
        public static Encoding OutputEncoding { get; set; }
        /// <summary>How the input is encoded. Here it changes nothing.</summary>
        public static Encoding InputEncoding { get; set; }
        /// <summary>Goes back to the usual colours.</summary>
        public static void ResetColor();
        /// <summary>Empties a terminal’s window. Here the output stays.</summary>
        public static void Clear();
        /// <summary>Makes a sound in a terminal. Here it is silent.</summary>
        public static void Beep();
        public static void Beep(int frequency, int duration);
        /// <summary>Moves a terminal’s cursor. Here text appears in the order it is written.</summary>
        public static void SetCursorPosition(int left, int top);
        /// <summary>Sets WindowWidth and WindowHeight.</summary>
        public static void SetWindowSize(int width, int height);
        /// <summary>Sets BufferWidth and BufferHeight.</summary>
        public static void SetBufferSize(int width, int height);
    }

    /// <summary>A key that was pressed.</summary>
    public readonly struct ConsoleKeyInfo
    {
        /// <summary>The character that it typed.</summary>
        public char KeyChar { get; }
        /// <summary>Which key it was.</summary>
        public ConsoleKey Key { get; }
        /// <summary>Whether Shift was held.</summary>
        public ConsoleModifiers Modifiers { get; }
    }

    /// <summary>The colours of a terminal.</summary>
    public enum ConsoleColor { Black, DarkBlue, DarkGreen, DarkCyan, DarkRed, DarkMagenta, DarkYellow, Gray, DarkGray, Blue, Green, Cyan, Red, Magenta, Yellow, White }

    /// <summary>Keys that are held while another is pressed.</summary>
    [Flags] public enum ConsoleModifiers { None = 0, Alt = 1, Shift = 2, Control = 4 }

    /// <summary>The keys of a keyboard.</summary>
    public enum ConsoleKey
    {
        None = 0, Backspace = 8, Tab, Clear = 12, Enter, Pause = 19, Escape = 27,
        Spacebar = 32, PageUp, PageDown, End, Home, LeftArrow, UpArrow, RightArrow, DownArrow, Insert = 45, Delete,
        D0 = 48, D1, D2, D3, D4, D5, D6, D7, D8, D9,
        A = 65, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z,
        NumPad0 = 96, NumPad1, NumPad2, NumPad3, NumPad4, NumPad5, NumPad6, NumPad7, NumPad8, NumPad9,
        Multiply, Add, Separator, Subtract, Decimal, Divide, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12,
        OemPlus = 187, OemComma, OemMinus, OemPeriod,
    }
}

namespace System.IO
{
    /// <summary>Something that text can be written to.</summary>
    public abstract partial class TextWriter : IDisposable
    {
        /// <summary>Writes a value’s text.</summary>
        public void Write([Typed] string value);
        public void Write([Typed] object value);
        public void Write([Typed] bool value);
        public void Write([Typed] char value);
        public void Write([Typed] int value);
        public void Write([Typed] uint value);
        public void Write([Typed] long value);
        public void Write([Typed] ulong value);
        public void Write([Typed] float value);
        public void Write([Typed] double value);
        public void Write([Typed] decimal value);
        [Name("WriteChars")] public void Write(char[] buffer);
        [Name("WriteFormat")] public void Write(string format, object arg0);
        [Name("WriteFormat")] public void Write(string format, object arg0, object arg1);
        [Name("WriteFormat")] public void Write(string format, object arg0, object arg1, object arg2);
        [Name("WriteFormatAll")] public void Write(string format, params object[] arg);
        /// <summary>Writes a value’s text and ends the line.</summary>
        public void WriteLine([Typed] string value);
        public void WriteLine([Typed] object value);
        public void WriteLine([Typed] bool value);
        public void WriteLine([Typed] char value);
        public void WriteLine([Typed] int value);
        public void WriteLine([Typed] uint value);
        public void WriteLine([Typed] long value);
        public void WriteLine([Typed] ulong value);
        public void WriteLine([Typed] float value);
        public void WriteLine([Typed] double value);
        public void WriteLine([Typed] decimal value);
        public void WriteLine();
        [Name("WriteLineChars")] public void WriteLine(char[] buffer);
        [Name("WriteLineFormat")] public void WriteLine(string format, object arg0);
        [Name("WriteLineFormat")] public void WriteLine(string format, object arg0, object arg1);
        [Name("WriteLineFormat")] public void WriteLine(string format, object arg0, object arg1, object arg2);
        [Name("WriteLineFormatAll")] public void WriteLine(string format, params object[] arg);
        /// <summary>Sends on any text that is held back.</summary>
        public void Flush();
        /// <summary>Finishes the writing.</summary>
        public void Dispose();
        /// <summary>Finishes the writing.</summary>
        [Name("Dispose")] public void Close();
    }

    /// <summary>Collects what is written to it. ToString gives the text.</summary>
    public class StringWriter : TextWriter
    {
        /// <summary>Creates a writer with no text, or one that adds to a builder.</summary>
        public StringWriter();
        public StringWriter(StringBuilder sb);
        /// <summary>Gives the builder that holds the text.</summary>
        public StringBuilder GetStringBuilder();
    }

    /// <summary>Something that text can be read from.</summary>
    public abstract partial class TextReader : IDisposable
    {
        /// <summary>Gives the code of the next character without taking it, or -1 at the end.</summary>
        public int Peek();
        /// <summary>Reads the code of the next character. It gives -1 at the end.</summary>
        public int Read();
        /// <summary>Reads the next line. It gives null at the end.</summary>
        public string ReadLine();
        /// <summary>Reads all that is left.</summary>
        public string ReadToEnd();
        /// <summary>Finishes the reading.</summary>
        public void Dispose();
        /// <summary>Finishes the reading.</summary>
        [Name("Dispose")] public void Close();
    }

    /// <summary>Reads a string line by line.</summary>
    public class StringReader : TextReader
    {
        /// <summary>Creates a reader at the start of a string.</summary>
        public StringReader(string s);
    }
}
