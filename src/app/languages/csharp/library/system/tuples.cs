namespace System
{
    public partial struct ValueTuple<T1> : IComparable, IComparable<ValueTuple<T1>>, IEquatable<ValueTuple<T1>>
    {
        /// <summary>Creates a tuple.</summary>
        public ValueTuple(T1 item1);
        /// <summary>Compares two tuples element by element.</summary>
        public int CompareTo(ValueTuple<T1> other);
        /// <summary>Tells whether all the elements are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(ValueTuple<T1> other);
    }

    public partial struct ValueTuple<T1, T2> : IComparable, IComparable<ValueTuple<T1, T2>>, IEquatable<ValueTuple<T1, T2>>
    {
        /// <summary>Creates a tuple.</summary>
        public ValueTuple(T1 item1, T2 item2);
        /// <summary>Compares two tuples element by element.</summary>
        public int CompareTo(ValueTuple<T1, T2> other);
        /// <summary>Tells whether all the elements are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(ValueTuple<T1, T2> other);
    }

    public partial struct ValueTuple<T1, T2, T3> : IComparable, IComparable<ValueTuple<T1, T2, T3>>, IEquatable<ValueTuple<T1, T2, T3>>
    {
        /// <summary>Creates a tuple.</summary>
        public ValueTuple(T1 item1, T2 item2, T3 item3);
        /// <summary>Compares two tuples element by element.</summary>
        public int CompareTo(ValueTuple<T1, T2, T3> other);
        /// <summary>Tells whether all the elements are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(ValueTuple<T1, T2, T3> other);
    }

    public partial struct ValueTuple<T1, T2, T3, T4> : IComparable, IComparable<ValueTuple<T1, T2, T3, T4>>, IEquatable<ValueTuple<T1, T2, T3, T4>>
    {
        /// <summary>Creates a tuple.</summary>
        public ValueTuple(T1 item1, T2 item2, T3 item3, T4 item4);
        /// <summary>Compares two tuples element by element.</summary>
        public int CompareTo(ValueTuple<T1, T2, T3, T4> other);
        /// <summary>Tells whether all the elements are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(ValueTuple<T1, T2, T3, T4> other);
    }

    public partial struct ValueTuple<T1, T2, T3, T4, T5> : IComparable, IComparable<ValueTuple<T1, T2, T3, T4, T5>>, IEquatable<ValueTuple<T1, T2, T3, T4, T5>>
    {
        /// <summary>Creates a tuple.</summary>
        public ValueTuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5);
        /// <summary>Compares two tuples element by element.</summary>
        public int CompareTo(ValueTuple<T1, T2, T3, T4, T5> other);
        /// <summary>Tells whether all the elements are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(ValueTuple<T1, T2, T3, T4, T5> other);
    }

    public partial struct ValueTuple<T1, T2, T3, T4, T5, T6> : IComparable, IComparable<ValueTuple<T1, T2, T3, T4, T5, T6>>, IEquatable<ValueTuple<T1, T2, T3, T4, T5, T6>>
    {
        /// <summary>Creates a tuple.</summary>
        public ValueTuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6);
        /// <summary>Compares two tuples element by element.</summary>
        public int CompareTo(ValueTuple<T1, T2, T3, T4, T5, T6> other);
        /// <summary>Tells whether all the elements are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(ValueTuple<T1, T2, T3, T4, T5, T6> other);
    }

    public partial struct ValueTuple<T1, T2, T3, T4, T5, T6, T7> : IComparable, IComparable<ValueTuple<T1, T2, T3, T4, T5, T6, T7>>, IEquatable<ValueTuple<T1, T2, T3, T4, T5, T6, T7>>
    {
        /// <summary>Creates a tuple.</summary>
        public ValueTuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7);
        /// <summary>Compares two tuples element by element.</summary>
        public int CompareTo(ValueTuple<T1, T2, T3, T4, T5, T6, T7> other);
        /// <summary>Tells whether all the elements are equal.</summary>
        [Name("EqualsTyped")] public bool Equals(ValueTuple<T1, T2, T3, T4, T5, T6, T7> other);
    }

    /// <summary>Makes tuples.</summary>
    public static class ValueTuple
    {
        /// <summary>Creates a tuple, as (a, b) does.</summary>
        public static ValueTuple<T1> Create<T1>(T1 item1);
        public static ValueTuple<T1, T2> Create<T1, T2>(T1 item1, T2 item2);
        public static ValueTuple<T1, T2, T3> Create<T1, T2, T3>(T1 item1, T2 item2, T3 item3);
        public static ValueTuple<T1, T2, T3, T4> Create<T1, T2, T3, T4>(T1 item1, T2 item2, T3 item3, T4 item4);
        public static ValueTuple<T1, T2, T3, T4, T5> Create<T1, T2, T3, T4, T5>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5);
        public static ValueTuple<T1, T2, T3, T4, T5, T6> Create<T1, T2, T3, T4, T5, T6>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6);
        public static ValueTuple<T1, T2, T3, T4, T5, T6, T7> Create<T1, T2, T3, T4, T5, T6, T7>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7);
    }

    /// <summary>Makes tuples of the older kind, which are classes.</summary>
    public static class Tuple
    {
        /// <summary>Creates a tuple of the arguments.</summary>
        public static Tuple<T1> Create<T1>(T1 item1);
        public static Tuple<T1, T2> Create<T1, T2>(T1 item1, T2 item2);
        public static Tuple<T1, T2, T3> Create<T1, T2, T3>(T1 item1, T2 item2, T3 item3);
        public static Tuple<T1, T2, T3, T4> Create<T1, T2, T3, T4>(T1 item1, T2 item2, T3 item3, T4 item4);
        public static Tuple<T1, T2, T3, T4, T5> Create<T1, T2, T3, T4, T5>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5);
        public static Tuple<T1, T2, T3, T4, T5, T6> Create<T1, T2, T3, T4, T5, T6>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6);
        public static Tuple<T1, T2, T3, T4, T5, T6, T7> Create<T1, T2, T3, T4, T5, T6, T7>(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7);
    }

    /// <summary>A tuple of the older kind: a class whose items cannot change.</summary>
    public class Tuple<T1> : IComparable
    {
        /// <summary>Creates a tuple.</summary>
        public Tuple(T1 item1);
        /// <summary>The first item.</summary>
        public T1 Item1 { get; }
        /// <summary>Gives the items one by one.</summary>
        public void Deconstruct(out T1 item1);
        /// <summary>Gives a value tuple of the same items.</summary>
        public ValueTuple<T1> ToValueTuple();
    }

    /// <summary>A tuple of the older kind: a class whose items cannot change.</summary>
    public class Tuple<T1, T2> : IComparable
    {
        /// <summary>Creates a tuple.</summary>
        public Tuple(T1 item1, T2 item2);
        /// <summary>The first item.</summary>
        public T1 Item1 { get; }
        /// <summary>The second item.</summary>
        public T2 Item2 { get; }
        /// <summary>Gives the items one by one.</summary>
        public void Deconstruct(out T1 item1, out T2 item2);
        /// <summary>Gives a value tuple of the same items.</summary>
        public ValueTuple<T1, T2> ToValueTuple();
    }

    /// <summary>A tuple of the older kind: a class whose items cannot change.</summary>
    public class Tuple<T1, T2, T3> : IComparable
    {
        /// <summary>Creates a tuple.</summary>
        public Tuple(T1 item1, T2 item2, T3 item3);
        /// <summary>The first item.</summary>
        public T1 Item1 { get; }
        /// <summary>The second item.</summary>
        public T2 Item2 { get; }
        /// <summary>The third item.</summary>
        public T3 Item3 { get; }
        /// <summary>Gives the items one by one.</summary>
        public void Deconstruct(out T1 item1, out T2 item2, out T3 item3);
        /// <summary>Gives a value tuple of the same items.</summary>
        public ValueTuple<T1, T2, T3> ToValueTuple();
    }

    /// <summary>A tuple of the older kind: a class whose items cannot change.</summary>
    public class Tuple<T1, T2, T3, T4> : IComparable
    {
        /// <summary>Creates a tuple.</summary>
        public Tuple(T1 item1, T2 item2, T3 item3, T4 item4);
        /// <summary>The first item.</summary>
        public T1 Item1 { get; }
        /// <summary>The second item.</summary>
        public T2 Item2 { get; }
        /// <summary>The third item.</summary>
        public T3 Item3 { get; }
        /// <summary>The fourth item.</summary>
        public T4 Item4 { get; }
        /// <summary>Gives the items one by one.</summary>
        public void Deconstruct(out T1 item1, out T2 item2, out T3 item3, out T4 item4);
        /// <summary>Gives a value tuple of the same items.</summary>
        public ValueTuple<T1, T2, T3, T4> ToValueTuple();
    }

    /// <summary>A tuple of the older kind: a class whose items cannot change.</summary>
    public class Tuple<T1, T2, T3, T4, T5> : IComparable
    {
        /// <summary>Creates a tuple.</summary>
        public Tuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5);
        /// <summary>The first item.</summary>
        public T1 Item1 { get; }
        /// <summary>The second item.</summary>
        public T2 Item2 { get; }
        /// <summary>The third item.</summary>
        public T3 Item3 { get; }
        /// <summary>The fourth item.</summary>
        public T4 Item4 { get; }
        /// <summary>The fifth item.</summary>
        public T5 Item5 { get; }
        /// <summary>Gives the items one by one.</summary>
        public void Deconstruct(out T1 item1, out T2 item2, out T3 item3, out T4 item4, out T5 item5);
        /// <summary>Gives a value tuple of the same items.</summary>
        public ValueTuple<T1, T2, T3, T4, T5> ToValueTuple();
    }

    /// <summary>A tuple of the older kind: a class whose items cannot change.</summary>
    public class Tuple<T1, T2, T3, T4, T5, T6> : IComparable
    {
        /// <summary>Creates a tuple.</summary>
        public Tuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6);
        /// <summary>The first item.</summary>
        public T1 Item1 { get; }
        /// <summary>The second item.</summary>
        public T2 Item2 { get; }
        /// <summary>The third item.</summary>
        public T3 Item3 { get; }
        /// <summary>The fourth item.</summary>
        public T4 Item4 { get; }
        /// <summary>The fifth item.</summary>
        public T5 Item5 { get; }
        /// <summary>The sixth item.</summary>
        public T6 Item6 { get; }
        /// <summary>Gives the items one by one.</summary>
        public void Deconstruct(out T1 item1, out T2 item2, out T3 item3, out T4 item4, out T5 item5, out T6 item6);
        /// <summary>Gives a value tuple of the same items.</summary>
        public ValueTuple<T1, T2, T3, T4, T5, T6> ToValueTuple();
    }

    /// <summary>A tuple of the older kind: a class whose items cannot change.</summary>
    public class Tuple<T1, T2, T3, T4, T5, T6, T7> : IComparable
    {
        /// <summary>Creates a tuple.</summary>
        public Tuple(T1 item1, T2 item2, T3 item3, T4 item4, T5 item5, T6 item6, T7 item7);
        /// <summary>The first item.</summary>
        public T1 Item1 { get; }
        /// <summary>The second item.</summary>
        public T2 Item2 { get; }
        /// <summary>The third item.</summary>
        public T3 Item3 { get; }
        /// <summary>The fourth item.</summary>
        public T4 Item4 { get; }
        /// <summary>The fifth item.</summary>
        public T5 Item5 { get; }
        /// <summary>The sixth item.</summary>
        public T6 Item6 { get; }
        /// <summary>The seventh item.</summary>
        public T7 Item7 { get; }
        /// <summary>Gives the items one by one.</summary>
        public void Deconstruct(out T1 item1, out T2 item2, out T3 item3, out T4 item4, out T5 item5, out T6 item6, out T7 item7);
        /// <summary>Gives a value tuple of the same items.</summary>
        public ValueTuple<T1, T2, T3, T4, T5, T6, T7> ToValueTuple();
    }
}
