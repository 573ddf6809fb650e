// Prints each public type of .NET on a line: its namespace, its name, and the names of its members.
// Its setters follow, as in set_Capacity, and each way to call a method, as in Insert(Int32,?).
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

static string NameOf(Type type) =>
    type.HasElementType && !type.IsArray ? NameOf(type.GetElementType()) : type.IsArray ? "[]" : type.IsGenericParameter ? "?" : type.Name.Split('`')[0];

foreach (var pattern in new[] { "System*.dll", "Microsoft*.dll" })
foreach (var path in Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), pattern))
foreach (var type in Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes().Where(type => !type.IsNested))
{
    // Our library leaves out some base classes, such as MemberInfo, so inherited names count too.
    var members = type.GetMembers(declared & ~BindingFlags.DeclaredOnly | BindingFlags.FlattenHierarchy)
        .Where(member => IsVisible(member) && (member.DeclaringType == type || member.DeclaringType != typeof(object)))
        .Select(member => member.Name).Distinct();
    var overloads = type.GetMembers(declared).Where(IsVisible).OfType<MethodBase>()
        .Where(method => !method.GetParameters().Any(parameter => parameter.ParameterType.IsPointer || NameOf(parameter.ParameterType).EndsWith("Span") && parameter.ParameterType.Name != "TimeSpan"))
        .SelectMany(method =>
    {
        var parameters = method.GetParameters();
        var required = parameters.Count(parameter => !parameter.IsOptional);
        return Enumerable.Range(required, parameters.Length - required + 1).Select(count => $"{method.Name}({string.Join(',', parameters[..count].Select(parameter => NameOf(parameter.ParameterType)))})");
    });
    var setters = type.GetProperties(declared).Where(property => property.SetMethod?.IsPublic == true).Select(property => property.SetMethod.Name);
    members = members.Union(setters).Union(overloads);
    Console.WriteLine($"{type.Namespace} {type.Name.Split('`')[0]} {string.Join(' ', members)}");
}
