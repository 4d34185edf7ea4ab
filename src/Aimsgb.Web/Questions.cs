using Aimsgb.Web.Answers;
using Aimsgb.Web.Forms;

namespace Aimsgb.Web;

/// <summary>All that the page can ask. <c>scripts/engine/answers.ts</c> has the type of each answer.</summary>
internal sealed class Questions
{
    private readonly CellCache cells = new();

    /// <summary>Gives JSON with either an <c>answer</c> or a <c>refusal</c>, and never throws.</summary>
    /// <param name="question">Which answer is wanted.</param>
    /// <param name="fields">The fields of the page's form, as a JSON object of strings.</param>
    /// <param name="file">The content of the file that was dropped on the form, if one was.</param>
    public string Answer(string question, string fields, byte[]? file)
    {
        try
        {
            var answer = AnswerTo(question, Form.Parse(fields, file));
            return TableCell.Named([("answer", answer)]).ToJson();
        }
        catch (Exception failure)
        {
            return TableCell.Named([("refusal", RefusalAnswer.Of(failure))]).ToJson();
        }
    }

    private TableCell AnswerTo(string question, Form form) =>
        question switch
        {
            "crystals" => PickerAnswers.Crystals(),
            "rotations" => PickerAnswers.Rotations(form, cells.CrystalOf(form).Parent),
            "planes" => PickerAnswers.Planes(form, cells.CrystalOf(form).Parent),
            "draft" => CellAnswers.Draft(cells.DraftOf(form)),
            "pattern" => CellAnswers.Pattern(cells.DraftOf(form)),
            "terminations" => CellAnswers.Terminations(cells.DraftOf(form)),
            "cell" => CellAnswers.Finished(cells.FinishedOf(form), form),
            "file" => CellAnswers.File(cells.FinishedOf(form), form),
            "table" => TableAnswer.Of(form),
            "audit" => AuditAnswer.Of(form),
            "identity" => IdentityAnswer.Of(form),
            _ => throw new ArgumentException($"There is no question '{question}'.", nameof(question)),
        };
}
