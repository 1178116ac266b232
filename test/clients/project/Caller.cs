using Matchproof;

var client = new Client(new HttpClient()) { BaseUrl = args[0] };

var most = await client.BipartiteMaxAsync(body: new()
{
    Edges = [new() { Left = "ana", Right = "day" }, new() { Left = "bo", Right = "day" }, new() { Left = "cy", Right = "day" }],
    Capacity = new() { Right = new Dictionary<string, int> { ["day"] = 2 } },
});
Console.WriteLine($"{most.Weight} {most.Matching.First().Right}");

var costs = new AssignmentRequest { Objective = Objective.Min, Matrix = [[5, 3], [4, null]] };
var cheapest = await client.AssignmentAsync(body: costs);
Console.WriteLine($"{cheapest.Weight} {cheapest.Matching.First().Right}");

var star = await client.GeneralMaxAsync(body: new()
{
    Edges = [new() { Source = 7, Target = "a" }, new() { Source = 7, Target = "b" }, new() { Source = 7, Target = "c" }],
});
Console.WriteLine($"{star.Weight} {star.TutteSet.Vertices.Single()}");

var triangle = new GeneralWeightedRequest
{
    Edges = [new() { Source = "a", Target = "b", Weight = 4 }, new() { Source = "b", Target = "c", Weight = 4 }, new() { Source = "a", Target = "c", Weight = 4 }],
};
var heaviest = await client.GeneralWeightedAsync(body: triangle);
Console.WriteLine($"{heaviest.Weight} {heaviest.Certificate.OddSets.Single().Parent?.ToString() ?? "null"}");

var verdict = await client.VerifyAsync(new()
{
    Route = SolvingRoute._assignment,
    Request = costs,
    Answer = new() { Matching = [.. cheapest.Matching.Select(pair => new ClaimedPair { Left = pair.Left, Right = pair.Right })] },
});
Console.WriteLine($"{verdict.Gap} {verdict.Reason ?? "null"}");

try
{
    await client.GeneralWeightedAsync(cardinality: GeneralCardinality.Perfect, body: triangle);
}
catch (ApiException<Problem> refusal)
{
    Console.WriteLine(refusal.Result.Code);
}

var grouped = await client.AssignmentAsync(body: new()
{
    Objective = Objective.Max,
    Left = ["p1"],
    Matrix = [[9, 8, 2]],
    Capacity = new() { Left = 2 },
    UnmatchedCost = new() { Right = 1.0 },
    Groups = [new() { Name = "north", Side = Side.Right, Members = [0, 1], Each = new() { Max = 1 } }],
});
Console.WriteLine($"{grouped.Weight} {grouped.Penalty} {grouped.Certificate.Groups.Single().Vertex}");
