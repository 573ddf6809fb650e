// Visual Studio adds a using of Microsoft.VisualBasic or Microsoft.Win32 to programs that never use them.
namespace Microsoft { }
