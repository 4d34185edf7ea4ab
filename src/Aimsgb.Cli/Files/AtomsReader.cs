namespace Aimsgb.Cli.Files;

/// <summary>Reads and identifies a structure, and finds elements for its types if the file names none.</summary>
/// <param name="path">The file's name, for messages.</param>
/// <param name="read">Reads the file anew, with these options.</param>
/// <param name="tell">Passes a notice on to the user.</param>
internal sealed class AtomsReader(string path, Func<ReadOptions, Reading> read, Action<Notice> tell)
{
    // More elements have too many orders to try.
    private const int MostElementsToOrder = 4;

    // How far a type's share of the atoms may be from its element's share of the parent.
    private const double ShareTolerance = 0.08;

    public AtomsFile Identify(ReadOptions options, ParentCrystal? parent)
    {
        try
        {
            return AsNamed(options, parent);
        }
        catch (RefusalException refusal) when (NamesNoElements(refusal) && options.Elements.IsEmpty)
        {
            var types = (int)refusal.Facts["count"];
            var found = parent is null ? WithStandIns(options, types) : WithElementsOf(parent, options, types);
            if (found is null)
            {
                throw;
            }

            return found;
        }
    }

    private static bool NamesNoElements(RefusalException refusal) =>
        refusal.Kind is RefusalKind.TypesNotNamed or RefusalKind.ElementsNotNamed;

    /// <summary>The file with the elements that it or the options name.</summary>
    private AtomsFile AsNamed(ReadOptions options, ParentCrystal? parent)
    {
        var reading = read(options);
        foreach (var notice in reading.NoticesByKind.Where(notice => notice.Kind != NoticeKind.GroupsJoined))
        {
            tell(notice with { Text = $"{path}: {notice.Text}" });
        }

        return new(path, reading.Format, IdentificationOf(reading.Crystal, parent), HasElements: true)
        {
            JoinedTypes = reading.NoticesByKind.FirstOrDefault(notice => notice.Kind == NoticeKind.GroupsJoined),
        };
    }

    private Identification IdentificationOf(Crystal structure, ParentCrystal? parent)
    {
        try
        {
            return parent is null ? Identification.Of(structure) : Identification.Of(structure, parent);
        }
        catch (RefusalException refusal)
        {
            throw refusal.At(path);
        }
    }

    private AtomsFile? WithStandIns(ReadOptions options, int types)
    {
        if (types > AtomsFile.StandIns.Length)
        {
            return null;
        }

        var standIns = AtomsFile.StandIns[..types].Select(Element.Parse);
        return AsNamed(options.WithElements(standIns), parent: null) with { HasElements = false };
    }

    /// <summary>
    /// The file with the parent's elements for its types, in the order that fits best; null if none can.
    /// </summary>
    private AtomsFile? WithElementsOf(ParentCrystal parent, ReadOptions options, int types)
    {
        var formula = parent.Symmetry.Crystal.Composition;
        var orders = PossibleOrders([.. formula.Amounts.Select(amount => amount.Key)], types);
        Crystal AtomsWith(Element[] order) => read(options.WithElements(order)).Crystal;
        bool HasFormula(Element[] order) => AreAlike(AtomsWith(order).Composition, formula);
        double Fit(Element[] order) => IdentificationOf(AtomsWith(order), parent).CrystallineShare;

        var possible = orders.Length == 1 ? orders : Array.FindAll(orders, HasFormula);
        var best = possible.Length == 1 ? possible[0] : possible.MaxBy(Fit);
        if (best is null)
        {
            return null;
        }

        var elements = string.Join(", ", best.AsEnumerable());
        tell(new(NoticeKind.ElementsInferred, $"{path} names no elements, so its types are taken as {elements}."));
        return AsNamed(options.WithElements(best), parent);
    }

    private static Element[][] PossibleOrders(Element[] elements, int types)
    {
        // Files often give each grain, or a frozen slab, a type of its own. So one element takes them all.
        if (elements is [var only])
        {
            return
            [
                [.. Enumerable.Repeat(only, types)],
            ];
        }

        return elements.Length == types && types <= MostElementsToOrder ? [.. Orders(elements)] : [];
    }

    private static IEnumerable<Element[]> Orders(Element[] elements) =>
        elements.Length == 1
            ? [elements]
            : elements.SelectMany(first =>
                Orders([.. elements.Except([first])]).Select(rest => (Element[])[first, .. rest])
            );

    private static bool AreAlike(Composition one, Composition other)
    {
        static double ShareOf(Element element, Composition whole) =>
            whole.Amounts.Where(amount => amount.Key == element).Sum(amount => amount.Value)
            / whole.Amounts.Sum(amount => amount.Value);
        return other.Amounts.All(amount =>
            Math.Abs(ShareOf(amount.Key, one) - ShareOf(amount.Key, other)) < ShareTolerance
        );
    }
}
