namespace System
{
    /// <summary>The base of all arrays, and the static methods that work on them.</summary>
    public abstract partial class Array : IList, ICloneable
    {
        /// <summary>The number of elements, as a long.</summary>
        public long LongLength { get; }
        /// <summary>The number of dimensions.</summary>
        public int Rank { get; }
        /// <summary>Gives the number of elements along one dimension.</summary>
        public int GetLength(int dimension);
        /// <summary>Gives the first index of a dimension, which is 0.</summary>
        public int GetLowerBound(int dimension);
        /// <summary>Gives the last index of a dimension.</summary>
        public int GetUpperBound(int dimension);
        /// <summary>Gives an element as an object.</summary>
        public object GetValue(int index);
        public object GetValue(int index1, int index2);
        /// <summary>Sets an element.</summary>
        public void SetValue(object value, int index);
        public void SetValue(object value, int index1, int index2);
        /// <summary>Makes a copy that shares the elements.</summary>
        public object Clone();
        /// <summary>Copies the elements into another array, from the given position on.</summary>
        public void CopyTo(Array array, int index);
        /// <summary>Gives an array with no elements.</summary>
        public static T[] Empty<T>();
        /// <summary>Sorts the array itself. Unlike OrderBy, it may reorder ties.</summary>
        public static void Sort<T>(T[] array);
        public static void Sort<T>(T[] array, Comparison<T> comparison);
        public static void Sort<T>(T[] array, IComparer<T> comparer);
        [Name("SortRange")] public static void Sort<T>(T[] array, int index, int length);
        [Name("SortRange")] public static void Sort<T>(T[] array, int index, int length, IComparer<T> comparer);
        [Name("SortWithItems")] public static void Sort<TKey, TValue>(TKey[] keys, TValue[] items);
        [Name("SortWithItems")] public static void Sort<TKey, TValue>(TKey[] keys, TValue[] items, IComparer<TKey> comparer);
        [Name("SortObjects")] public static void Sort(Array array);
        [Name("SortObjects")] public static void Sort(Array array, IComparer comparer);
        /// <summary>Reverses the array itself.</summary>
        public static void Reverse(Array array);
        public static void Reverse(Array array, int index, int length);
        /// <summary>Finds an element in a sorted array. A negative result means that it is absent.</summary>
        public static int BinarySearch<T>(T[] array, T value);
        public static int BinarySearch<T>(T[] array, T value, IComparer<T> comparer);
        /// <summary>Gives the position of the first equal element, or -1.</summary>
        public static int IndexOf<T>(T[] array, T value);
        public static int IndexOf<T>(T[] array, T value, int startIndex);
        public static int IndexOf<T>(T[] array, T value, int startIndex, int count);
        /// <summary>Gives the position of the last equal element, or -1.</summary>
        public static int LastIndexOf<T>(T[] array, T value);
        /// <summary>Tells whether any element matches.</summary>
        public static bool Exists<T>(T[] array, Predicate<T> match);
        /// <summary>Gives the first element that matches, or the default.</summary>
        public static T Find<T>(T[] array, Predicate<T> match);
        /// <summary>Gives the last element that matches, or the default.</summary>
        public static T FindLast<T>(T[] array, Predicate<T> match);
        /// <summary>Gives all elements that match.</summary>
        public static T[] FindAll<T>(T[] array, Predicate<T> match);
        /// <summary>Gives the position of the first element that matches, or -1.</summary>
        public static int FindIndex<T>(T[] array, Predicate<T> match);
        /// <summary>Gives the position of the last element that matches, or -1.</summary>
        public static int FindLastIndex<T>(T[] array, Predicate<T> match);
        /// <summary>Tells whether every element matches.</summary>
        public static bool TrueForAll<T>(T[] array, Predicate<T> match);
        [Name("FindIndexFrom")] public static int FindIndex<T>(T[] array, int startIndex, Predicate<T> match);
        /// <summary>Calls a function for each element.</summary>
        public static void ForEach<T>(T[] array, Action<T> action);
        /// <summary>Makes a new array of what a function gives for each element.</summary>
        public static TOutput[] ConvertAll<TInput, TOutput>(TInput[] array, Converter<TInput, TOutput> converter);
        /// <summary>Sets every element to a value.</summary>
        public static void Fill<T>(T[] array, T value);
        public static void Fill<T>(T[] array, T value, int startIndex, int count);
        /// <summary>Sets elements to their default: 0, false or null.</summary>
        public static void Clear(Array array);
        public static void Clear(Array array, int index, int length);
        /// <summary>Copies elements from one array to another.</summary>
        public static void Copy(Array sourceArray, Array destinationArray, int length);
        [Name("CopyRange")] public static void Copy(Array sourceArray, int sourceIndex, Array destinationArray, int destinationIndex, int length);
        /// <summary>Replaces the array with a longer or shorter copy.</summary>
        public static void Resize<T>(ref T[] array, int newSize);
        /// <summary>Gives a view of the array that refuses changes.</summary>
        public static System.Collections.ObjectModel.ReadOnlyCollection<T> AsReadOnly<T>(T[] array);
    }
}
