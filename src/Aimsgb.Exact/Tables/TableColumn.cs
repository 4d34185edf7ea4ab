namespace Aimsgb.Exact;

/// <summary>A column of a table whose rows are of type <typeparamref name="T"/>.</summary>
/// <typeparam name="T">What a row describes.</typeparam>
/// <param name="Key">Its name in CSV and JSON.</param>
/// <param name="Heading">Its name in the forms that people read. An empty heading leaves it out of those.</param>
/// <param name="Cell">Its value in a row.</param>
public sealed record TableColumn<T>(string Key, string Heading, Func<T, TableCell> Cell)
{
    internal bool OnlyInJson { get; init; }
}
