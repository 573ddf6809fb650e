// Visual Studio adds a `using static` of these to many programs that never use them.

namespace System.Net.Mime
{
    /// <summary>The names of media types.</summary>
    public static class MediaTypeNames { }
}

namespace System.Runtime.InteropServices.JavaScript
{
    /// <summary>The types by which .NET passes values to JavaScript.</summary>
    public abstract class JSType { }
}
