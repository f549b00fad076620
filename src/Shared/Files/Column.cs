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

    /// <summary>The rank of a heading that says more than a quantity and a unit, such as <c>Phase at 3 V (deg)</c>.</summary>
    public const int Qualified = 10;

    public bool IsPlain => Rank < Qualified;

    public SParameter? Parameter => SParameter.In(Heading.Text);

    /// <summary>This column, or the error that asks for its unit.</summary>
    public Column WithUnit()
    {
        string names = Quantity switch
        {
            Quantity.Phase => "phase_deg or phase_rad",
            Quantity.Frequency => "frequency_hz, Frequency (GHz) or the like",
            _ => "magnitude if it is a linear amplitude, or magnitude_db",
        };
        return Unit != Unit.None ? this : throw Heading.Error(FileErrorKind.Columns, $"The unit of column {Heading.Shown} is ambiguous. Name it {names}.");
    }
}
