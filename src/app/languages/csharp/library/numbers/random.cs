namespace System
{
    /// <summary>Gives numbers that look random.</summary>
    public class Random
    {
        /// <summary>Creates a generator. The same seed always gives the same numbers.</summary>
        public Random();
        public Random(int Seed);
        /// <summary>A generator that is ready for use.</summary>
        public static Random Shared { get; }
        /// <summary>Gives a whole number from minValue, or 0, up to but not including maxValue.</summary>
        public int Next();
        public int Next(int maxValue);
        public int Next(int minValue, int maxValue);
        /// <summary>Gives a long from minValue, or 0, up to but not including maxValue.</summary>
        public long NextInt64();
        public long NextInt64(long maxValue);
        public long NextInt64(long minValue, long maxValue);
        /// <summary>Gives a double from 0 up to but not including 1.</summary>
        public double NextDouble();
        /// <summary>Gives a float from 0 up to but not including 1.</summary>
        public float NextSingle();
        /// <summary>Fills an array with random bytes.</summary>
        public void NextBytes(byte[] buffer);
        /// <summary>Puts the elements of an array in a random order.</summary>
        public void Shuffle<T>(T[] values);
        /// <summary>Picks elements at random. One may be picked several times.</summary>
        public T[] GetItems<T>(T[] choices, int length);
    }
}
