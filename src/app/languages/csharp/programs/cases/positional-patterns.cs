Parcel[] post = { new(0, "home"), new(12, "abroad"), new(3, null), new(3, "home"), null };
foreach (var parcel in post)
    Console.WriteLine(parcel switch
    {
        (0, _) => "empty",
        ( > 10, "abroad") => "freight",
        (var kg, null) when kg < 5 => "no address",
        (_, { Length: 4 } zone) => "van to " + zone,
        _ => "lost",
    });
record Parcel(int Kg, string Zone);
