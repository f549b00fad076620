namespace DiscreteBeamforming.Shared;

/// <summary>What a column holds.</summary>
internal enum Quantity
{
    Other,
    Element,
    State,
    Code,
    Frequency,
    Real,
    Imaginary,
    Phase,
    Magnitude,
    Loss,
}

/// <summary>How a column's numbers differ from those of a plain magnitude or phase.</summary>
internal enum Scaling
{
    None,

    /// <summary>The decibels are 10·log10 of the magnitude.</summary>
    TenLog,

    /// <summary>The numbers are the magnitude's square.</summary>
    Power,

    /// <summary>A delay is a positive number, so the phase has the other sign.</summary>
    Lag,
}

/// <summary>A column of a table or a sweep, as its heading describes it.</summary>
/// <param name="Index">Its position, from 0.</param>
/// <param name="Heading">Its cell in the header.</param>
/// <param name="Quantity">What it holds.</param>
/// <param name="Unit">Its unit, or none if the heading leaves that open.</param>
/// <param name="Rank">How plainly the heading names the quantity. Among the columns of a quantity, a table takes the lowest.</param>
internal sealed record Column(int Index, Cell Heading, Quantity Quantity, Unit Unit, int Rank)
{
    /// <summary>The rank of a name that lacks its unit, which is an error unless another column has both.</summary>
    public const int Unitless = 6;

    /// <summary>The rank of a heading that is only a unit, such as <c>S21 (dB)</c>, or that names an owner, such as <c>Phase state</c>.</summary>
    public const int Indirect = 7;

    /// <summary>What a heading adds to its rank when it says more than a quantity and a unit, such as <c>Phase at 3 V (deg)</c>.</summary>
    public const int Qualified = 10;

    /// <summary>What the column is if it gives no weight, index or frequency.</summary>
    public Role Role { get; init; }

    public ParameterName? Parameter { get; init; }

    /// <summary>The words that tell this column's state from the others: "off" in <c>Phase off (deg)</c>.</summary>
    public string Label { get; init; } = "";

    /// <summary>The remaining words, which say how the quantity is expressed: "phase deg".</summary>
    public string Form { get; init; } = "";

    /// <summary>The values of a field solver's variables, as in <c>C='2pF'</c>.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    /// <summary>The frequency that the heading gives, as in <c>Freq='10GHz'</c> or <c>at 5.8 GHz</c>.</summary>
    public double? Hertz { get; init; }

    /// <summary>Whether a word names the quantity. <c>Off (deg)</c> is a phase by its unit alone.</summary>
    public bool IsNamed { get; init; }

    public Scaling Scaling { get; init; }

    /// <summary>Whether a field solver swept this column, so that each of its values is a run of its own.</summary>
    public bool IsVariable { get; init; }

    /// <summary>The analyser's trace that the column belongs to, where the export says so.</summary>
    public string? Trace { get; init; }

    public bool IsPlain => Rank < Qualified;

    public bool IsSize => Quantity is Quantity.Magnitude or Quantity.Loss;

    public bool IsWeight => Quantity >= Quantity.Real;

    /// <summary>What all the columns of one state have in common, whatever their frequency.</summary>
    public string StateKey => Settings.Count == 0 ? Label : $"{Label} {Setting.Show(Settings)}";

    /// <summary>The heading for this column in a <c>Columns</c> setting. An open unit is given its likeliest value.</summary>
    public string StandardName => Quantity switch
    {
        Quantity.Other => "-",
        Quantity.Frequency => Unit == Unit.None ? "frequency_hz" : $"frequency_{Unit.Symbol().ToLowerInvariant()}",
        Quantity.Real => "re",
        Quantity.Imaginary => "im",
        Quantity.Phase => $"{(Scaling == Scaling.Lag ? "lag" : "phase")}_{(Unit == Unit.Radians ? "rad" : "deg")}",
        Quantity.Magnitude when Scaling == Scaling.Power => "power",
        Quantity.Magnitude => Unit == Unit.Linear ? "magnitude" : "magnitude_db",
        Quantity.Loss => "loss_db",
        _ => Quantity.ToString().ToLowerInvariant(),
    };

    /// <summary>This column as one that gives no weight, index or frequency.</summary>
    public Column As(Role role) => this with { Quantity = Quantity.Other, Role = role };
}
