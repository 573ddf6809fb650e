// Prints each public type of .NET on a line: its namespace, its name, and the names of its members.
// Each number of arguments that a method takes follows, as in Sort/3.
using System.Reflection;

const BindingFlags declared = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

static bool IsVisible(MemberInfo member) => member switch
{
    MethodBase method => (method.IsPublic || method.IsFamily) && (!method.IsSpecialName || method.IsConstructor),
    PropertyInfo property => property.GetAccessors(true).Any(accessor => accessor.IsPublic || accessor.IsFamily),
    FieldInfo field => field.IsPublic && !field.IsSpecialName,
    Type nested => nested.IsNestedPublic,
    _ => true,
};

foreach (var path in Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System*.dll"))
foreach (var type in Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes().Where(type => !type.IsNested))
{
    var members = type.GetMembers(declared).Where(IsVisible).Select(member => member.Name).Distinct();
    var overloads = type.GetMembers(declared).Where(IsVisible).OfType<MethodBase>().SelectMany(method =>
    {
        var parameters = method.GetParameters();
        var required = parameters.Count(parameter => !parameter.IsOptional);
        return Enumerable.Range(required, parameters.Length - required + 1).Select(count => $"{method.Name}/{count}");
    });
    members = members.Union(overloads);
    Console.WriteLine($"{type.Namespace} {type.Name.Split('`')[0]} {string.Join(' ', members)}");
}
