namespace Aimsgb.Web.Forms;

/// <summary>A refusal in the page's words, and the field beside which it is shown.</summary>
/// <param name="field">The field to change.</param>
/// <param name="message">The cause and the remedy.</param>
/// <param name="command">For work that is too large for a browser, the command line that does it.</param>
internal sealed class FieldRefusal(Field field, string message, string? command = null) : Exception(message)
{
    public Field Field { get; } = field;

    public string? Command { get; } = command;
}
