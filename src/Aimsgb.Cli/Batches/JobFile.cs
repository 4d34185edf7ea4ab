namespace Aimsgb.Cli;

/// <summary>A table of jobs: columns for the axis, Σ and the plane, and any of <c>gb</c>'s options by name.</summary>
internal static class JobFile
{
    private static readonly string[] WordColumns = ["axis", "sigma", "plane", "h", "k", "i", "l", "comment", "note", "notes"];

    /// <summary>The jobs. The command line's options stand wherever a cell is blank.</summary>
    public static List<Job> Read(string path, Arguments defaults, Terminal terminal) => InputFile.Read(terminal, path, text =>
    {
        Switch[] options = [BoundaryCommands.Out, .. BoundaryCommands.Building];
        var grid = TextGrid.Read(text, header => header.Select(Name).Any(name => name is "plane" or "h" or "orient")
            && (header.Length == 1 || header.Select(Name).Count(name => WordColumns.Contains(name) || OptionFor(name, options) is not null) > 1),
                "a column plane (or h, k and l), and for gb also axis and sigma");
        var names = grid.Header.Select(Name).ToArray();
        if (grid.Header.Where((_, i) => names[i].Length > 0 && !WordColumns.Contains(names[i]) && OptionFor(names[i], options) is null)
            .FirstOrDefault() is { } unknown)
        {
            throw new RefusalException(
                $"The column '{unknown}' is no option of gb.{Spelling.Suggest(unknown, [.. WordColumns, .. options.Select(o => o.Name[2..])])} Rename it, or call it comment.");
        }

        var columns = Array.ConvertAll(names, name => WordColumns.Contains(name) ? null : OptionFor(name, options));
        var (folder, located) = (Path.GetDirectoryName(path) ?? "", new Dictionary<string, string>());

        // A crystal's path counts from the working folder, or else from the job file's.
        string Locate(string file) => located.GetValueOrDefault(file) ?? (located[file] = File.Exists(terminal.FullPath(file))
            || !File.Exists(terminal.FullPath(Path.Combine(folder, file))) ? file : Path.Combine(folder, file));
        return grid.Rows.Where(row => !row.Cells.SequenceEqual(grid.Header))
            .Select((row, i) => JobOf(i + 1, row, names, columns, defaults, Locate)).ToList() is { Count: > 0 } jobs
            ? jobs : throw new RefusalException("The file has a header but no jobs. Add a row for each boundary.");
    });

    private static string Name(string heading) => Spelling.Plain(heading.Split('(', '[')[0]
        .Replace("Σ", "sigma", StringComparison.Ordinal).Replace("∑", "sigma", StringComparison.Ordinal)) switch
    {
        "σ" => "sigma",
        "θ" or "theta" => "angle",
        "name" or "output" => "out",
        "crystal" => "file",
        "hkl" or "gbplane" => "plane",
        var name => name,
    };

    private static Switch? OptionFor(string name, Switch[] options) =>
        Array.Find(options, option => option.AllNames.Any(other => Spelling.Plain(other) == name));

    private static Job JobOf(int number, GridRow row, string[] names, Switch?[] columns, Arguments defaults, Func<string, string> locate)
    {
        var (options, fault) = (new Dictionary<string, string[]>(defaults.Options), "");
        var filled = columns.Zip(row.Cells).Where(cell => cell.First is not null && cell.Second.Length > 0)
            .Select(cell => (Option: cell.First!, Text: cell.Second)).ToArray();

        // A row's own size or crystal replaces the command line's, whichever way each gives it.
        foreach (var rivals in (Switch[][])[[CellSwitches.Thickness, CellSwitches.PeriodsA],
            [CellSwitches.Thickness, CellSwitches.PeriodsB], [Switches.File, Switches.MaterialId]])
        {
            Array.ForEach(filled.Any(cell => rivals.Contains(cell.Option)) ? rivals : [], rival => options.Remove(rival.Name));
        }

        foreach (var (option, text) in filled)
        {
            var flag = text.ToLowerInvariant() switch { "yes" or "y" or "true" or "1" or "x" => true, "no" or "n" or "false" or "0" => false, _ => (bool?)null };
            options[option.Name] = option.IsFlag ? [] : [option == Switches.File ? locate(text) : text];
            if (option.IsFlag && flag != true)
            {
                options.Remove(option.Name);
                fault = flag is null ? $"{option.Name} cannot be '{text}'. Write yes or no." : fault;
            }
        }

        // A spreadsheet takes 001 for a number and saves it as 1.
        string Cell(string name) => Array.IndexOf(names, name) is >= 0 and var i ? row.Cells[i] : "";
        static string Padded(string indices) => indices.Length > 0 && indices.All(char.IsAsciiDigit) ? indices.PadLeft(3, '0') : indices;
        var plane = Cell("plane").Length > 0
            ? Padded(Cell("plane"))
            : string.Join(' ', "hkil".Select(index => Cell(index.ToString())).Where(cell => cell.Length > 0));
        ImmutableArray<string> words = options.ContainsKey(BoundaryRequest.Orient.Name)
            ? []
            : Cell("axis") + Cell("sigma") == "" ? [plane] : [Padded(Cell("axis")), Cell("sigma"), plane];
        fault = row.Cells.Skip(names.Length).Any(cell => cell.Length > 0)
            ? "The row has more cells than the header. Put quotes around indices with commas, or separate them by spaces."
            : fault;
        return new(number, new(words, options), fault.Length > 0 ? Invariant($"Line {row.Line}: {fault}") : "");
    }
}
