namespace System.Collections.Generic
{
    /// <summary>A collection that gives its elements back in the order of adding.</summary>
    public class Queue<T> : IReadOnlyCollection<T>, ICollection
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public Queue();
        public Queue(IEnumerable<T> collection);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Copies the elements into a new array.</summary>
        public T[] ToArray();
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        public void CopyTo(T[] array, int arrayIndex);
        /// <summary>Adds an element.</summary>
        [Name("Put")] public void Enqueue(T item);
        /// <summary>Removes the oldest element, and tells whether there was one.</summary>
        [Name("TryTake")] public bool TryDequeue(out T result);
        /// <summary>Looks at the oldest element, and tells whether there is one.</summary>
        public bool TryPeek(out T result);
        public Queue(int capacity);
        /// <summary>Tells whether an equal element is there.</summary>
        public bool Contains(T item);
        /// <summary>Removes and gives the oldest element. It throws if there is none.</summary>
        [Name("Take")] public T Dequeue();
        /// <summary>Gives the oldest element, and leaves it there.</summary>
        public T Peek();
        /// <summary>Gives up the room that is not used.</summary>
        public void TrimExcess();
    }

    /// <summary>A collection that gives its newest element back first.</summary>
    public class Stack<T> : IReadOnlyCollection<T>, ICollection
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public Stack();
        public Stack(IEnumerable<T> collection);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Copies the elements into a new array.</summary>
        public T[] ToArray();
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        public void CopyTo(T[] array, int arrayIndex);
        /// <summary>Adds an element.</summary>
        [Name("Put")] public void Push(T item);
        /// <summary>Removes the newest element, and tells whether there was one.</summary>
        [Name("TryTake")] public bool TryPop(out T result);
        /// <summary>Looks at the newest element, and tells whether there is one.</summary>
        public bool TryPeek(out T result);
        public Stack(int capacity);
        /// <summary>Tells whether an equal element is there.</summary>
        public bool Contains(T item);
        /// <summary>Removes and gives the newest element. It throws if there is none.</summary>
        [Name("Take")] public T Pop();
        /// <summary>Gives the newest element, and leaves it there.</summary>
        public T Peek();
        /// <summary>Gives up the room that is not used.</summary>
        public void TrimExcess();
    }

    /// <summary>A queue that gives back the element with the least priority first.</summary>
    public class PriorityQueue<TElement, TPriority>
    {
        /// <summary>Creates an empty queue.</summary>
        public PriorityQueue();
        public PriorityQueue(IComparer<TPriority> comparer);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>The order of the priorities.</summary>
        public IComparer<TPriority> Comparer { get; }
        /// <summary>Adds an element.</summary>
        public void Enqueue(TElement element, TPriority priority);
        /// <summary>Removes and gives the next element. It throws if there is none.</summary>
        public TElement Dequeue();
        /// <summary>Gives the next element, and leaves it there.</summary>
        public TElement Peek();
        /// <summary>Removes the next element, and tells whether there was one.</summary>
        public bool TryDequeue(out TElement element, out TPriority priority);
        /// <summary>Looks at the next element, and tells whether there is one.</summary>
        public bool TryPeek(out TElement element, out TPriority priority);
    }
}

namespace System.Collections.Concurrent
{
    /// <summary>A queue that several threads can share.</summary>
    public class ConcurrentQueue<T> : IReadOnlyCollection<T>, ICollection
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public ConcurrentQueue();
        public ConcurrentQueue(IEnumerable<T> collection);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Copies the elements into a new array.</summary>
        public T[] ToArray();
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        public void CopyTo(T[] array, int arrayIndex);
        /// <summary>Adds an element.</summary>
        [Name("Put")] public void Enqueue(T item);
        /// <summary>Removes the oldest element, and tells whether there was one.</summary>
        [Name("TryTake")] public bool TryDequeue(out T result);
        /// <summary>Looks at the oldest element, and tells whether there is one.</summary>
        public bool TryPeek(out T result);
        /// <summary>Whether it has no elements.</summary>
        public bool IsEmpty { get; }
    }

    /// <summary>A stack that several threads can share.</summary>
    public class ConcurrentStack<T> : IReadOnlyCollection<T>, ICollection
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public ConcurrentStack();
        public ConcurrentStack(IEnumerable<T> collection);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Copies the elements into a new array.</summary>
        public T[] ToArray();
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        public void CopyTo(T[] array, int arrayIndex);
        /// <summary>Adds an element.</summary>
        [Name("Put")] public void Push(T item);
        /// <summary>Removes the newest element, and tells whether there was one.</summary>
        [Name("TryTake")] public bool TryPop(out T result);
        /// <summary>Looks at the newest element, and tells whether there is one.</summary>
        public bool TryPeek(out T result);
        /// <summary>Whether it has no elements.</summary>
        public bool IsEmpty { get; }
    }

    /// <summary>An unordered collection that several threads can share.</summary>
    public class ConcurrentBag<T> : IReadOnlyCollection<T>, ICollection
    {
        /// <summary>Creates one, empty or from a sequence.</summary>
        public ConcurrentBag();
        public ConcurrentBag(IEnumerable<T> collection);
        /// <summary>The number of elements.</summary>
        public int Count { get; }
        /// <summary>Removes all elements.</summary>
        public void Clear();
        /// <summary>Copies the elements into a new array.</summary>
        public T[] ToArray();
        /// <summary>Copies the elements into an array, from the given position on.</summary>
        public void CopyTo(T[] array, int arrayIndex);
        /// <summary>Adds an element.</summary>
        [Name("Put")] public void Add(T item);
        /// <summary>Removes the newest element, and tells whether there was one.</summary>
        [Name("TryTake")] public bool TryTake(out T result);
        /// <summary>Looks at the newest element, and tells whether there is one.</summary>
        public bool TryPeek(out T result);
        /// <summary>Whether it has no elements.</summary>
        public bool IsEmpty { get; }
    }
}
