using System.Reflection;

namespace System
{
    /// <summary>A type as a value, which typeof and GetType give.</summary>
    public abstract partial class Type
    {
        /// <summary>Its name without the namespace, such as Int32.</summary>
        public string Name { get; }
        /// <summary>Its name with the namespace, such as System.Int32.</summary>
        public string FullName { get; }
        /// <summary>Its namespace, or null.</summary>
        public string Namespace { get; }
        /// <summary>The class that it derives from, or null.</summary>
        public Type BaseType { get; }
        /// <summary>Whether it is a struct or an enum.</summary>
        public bool IsValueType { get; }
        /// <summary>Whether it is a class, an array or a delegate.</summary>
        public bool IsClass { get; }
        /// <summary>Whether it is an interface.</summary>
        public bool IsInterface { get; }
        /// <summary>Whether it is an enum.</summary>
        public bool IsEnum { get; }
        /// <summary>Whether it is an array.</summary>
        public bool IsArray { get; }
        /// <summary>Whether it is bool, char or a number other than decimal.</summary>
        public bool IsPrimitive { get; }
        /// <summary>Whether it has type arguments.</summary>
        public bool IsGenericType { get; }
        /// <summary>Its type arguments.</summary>
        public Type[] GenericTypeArguments { get; }
        /// <summary>Gives its type arguments.</summary>
        public Type[] GetGenericArguments();
        /// <summary>Gives the type of this object, not the type that it stands for.</summary>
        public new Type GetType();
        /// <summary>Gives the type of an array’s elements, or null.</summary>
        public Type GetElementType();
        /// <summary>Tells whether a variable of this type can hold a value of another.</summary>
        public bool IsAssignableFrom(Type c);
        /// <summary>Tells whether a variable of another type can hold a value of this one.</summary>
        public bool IsAssignableTo(Type targetType);
        /// <summary>Tells whether it derives from a class.</summary>
        public bool IsSubclassOf(Type c);
        /// <summary>Tells whether an object is of this type.</summary>
        public bool IsInstanceOfType(object o);
        /// <summary>Gives the public instance properties of one of the program’s own types.</summary>
        public PropertyInfo[] GetProperties();
        /// <summary>Gives the public instance property with a name, or null.</summary>
        public PropertyInfo GetProperty(string name);
    }
}

namespace System.Reflection
{
    /// <summary>A property as a value.</summary>
    public abstract class PropertyInfo
    {
        /// <summary>Its name.</summary>
        public string Name { get; }
        /// <summary>The type of its value.</summary>
        public Type PropertyType { get; }
        /// <summary>The type that declares it.</summary>
        public Type DeclaringType { get; }
        /// <summary>Whether it has a getter.</summary>
        public bool CanRead { get; }
        /// <summary>Reads the property of an object.</summary>
        public object GetValue(object obj);
        public object GetValue(object obj, object[] index);
        /// <summary>Sets the property of an object.</summary>
        public void SetValue(object obj, object value);
        public void SetValue(object obj, object value, object[] index);
    }
}
