// Classes against records
//
// Distinct, GroupBy, Contains and the joins all ask Equals. A
// class says "only if it is the very same object". A record
// compares its members.

CityClass[] classes = [new("Oslo"), new("Oslo")];
classes.Distinct().Count().Dump("Classes: two cities");

CityRecord[] records = [new("Oslo"), new("Oslo")];
records.Distinct().Count().Dump("Records: one city");

records.Contains(new("Oslo")).Dump("Is Oslo among the records?");
classes.Contains(new("Oslo")).Dump("And among the classes?");

// Beware: each member is compared by its own Equals, and a
// list is a class.
Tour[] tours = [new(["Oslo", "Rome"]), new(["Oslo", "Rome"])];
tours.Distinct().Count().Dump("Records with lists: two tours");

class CityClass(string name)
{
    public string Name { get; } = name;
}

record CityRecord(string Name);

record Tour(List<string> Stops);

// Try: count the tours with
// DistinctBy(t => string.Join(", ", t.Stops)).
