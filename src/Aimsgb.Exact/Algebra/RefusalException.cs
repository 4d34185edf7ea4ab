namespace Aimsgb.Exact;

/// <summary>A request or a file that cannot be served. The message names the cause and the remedy.</summary>
/// <param name="message">The cause and the remedy, for the user.</param>
public sealed class RefusalException(string message) : Exception(message);
