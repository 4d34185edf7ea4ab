using Aimsgb.Web.Forms;

namespace Aimsgb.Web.Answers;

/// <summary>The last result of some work on a form, kept until a field that it depends on changes.</summary>
internal sealed class LastResult<T>(Field[] dependsOn, Func<Form, T> work)
{
    private (Form Form, T Result)? last;

    public T For(Form form)
    {
        if (last is not { } known || !known.Form.AgreesWith(form, dependsOn))
        {
            last = (form, work(form));
        }

        return last.Value.Result;
    }
}
