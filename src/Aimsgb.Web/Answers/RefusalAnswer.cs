using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>What the page is told when something goes wrong: a message, and never a stack trace.</summary>
internal static class RefusalAnswer
{
    public static TableCell Of(Exception failure)
    {
        var refusal = failure as FieldRefusal;
        return Json.Object(
            ("field", Json.Text(refusal?.Field.Key)),
            ("message", Json.Text(MessageOf(failure))),
            ("command", Json.Text(refusal?.Command))
        );
    }

    private static string MessageOf(Exception failure) =>
        failure switch
        {
            FieldRefusal or RefusalException => failure.Message,
            AggregateException { InnerException: { } first } => MessageOf(first),
            OutOfMemoryException => "The browser has no more memory for this. Ask for less, or use the command line.",

            // All arithmetic is compiled checked, so a request that is too large ends here and not in a wrong result.
            OverflowException => "A number grew past what can be stored. Ask for a smaller cell or smaller indices.",
            _ => $"A fault in aimsgb itself stopped the work ({failure.GetType().Name}: {failure.Message}). "
                + "Please report it with this page's address.",
        };
}
