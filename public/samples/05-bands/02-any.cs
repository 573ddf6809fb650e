// Is there one? Any
//
// Any answers yes or no, and stops reading as soon as it
// knows.

bands.Any().Dump("Are there any bands?");

bands
    .Any(name =>
    {
        Console.WriteLine($"Looking at {name}");
        return name.StartsWith('Q');
    })
    .Dump("Does one start with Q?");

// To look for one exact value, there is Contains.
bands.Contains("Blur").Dump("Is Blur there?");
bands.Contains("blur").Dump("And in lower case?");

// Try: pass StringComparer.OrdinalIgnoreCase to the last
// Contains.
