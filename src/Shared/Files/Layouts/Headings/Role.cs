namespace DiscreteBeamforming.Shared;

/// <summary>What a heading says of a column that gives no weight, index or frequency. It decides whether the column may be passed over.</summary>
internal enum Role
{
    /// <summary>The heading says nothing, so the values must show that the column is harmless.</summary>
    Unknown,

    /// <summary>A remark, or a measurement that is plainly something else.</summary>
    Note,

    /// <summary>The user has asked for the column to be ignored.</summary>
    Ignored,

    /// <summary>It belongs to an S-parameter, a trace or a setting that is not the one read.</summary>
    Unselected,

    /// <summary>An impedance, an admittance or another quantity that is complex but is no weight.</summary>
    Foreign,

    /// <summary>It is worked out from other columns, as a difference is.</summary>
    Derived,

    /// <summary>What is set to reach a state: a bias, a length, a control word.</summary>
    Control,

    /// <summary>A control that numbers an element's states, such as <c>setting</c>.</summary>
    Step,

    /// <summary>A circumstance of the measurement, such as the temperature, which may drift but is not chosen.</summary>
    Condition,

    /// <summary>An angle of incidence or of scan, which is never a state.</summary>
    Direction,

    /// <summary>Another word for the element, such as <c>channel</c>.</summary>
    Channel,

    /// <summary>A part of the array that may be an element or may hold several, such as <c>tile</c>.</summary>
    Part,

    /// <summary>The row of an element in a rectangular array.</summary>
    GridRow,

    /// <summary>The column of an element in a rectangular array.</summary>
    GridColumn,

    /// <summary>A coordinate, of an element or of a control.</summary>
    Position,

    /// <summary>A reflection or transmission coefficient, which is the magnitude if nothing else is.</summary>
    Coefficient,

    /// <summary>A return loss, which is the magnitude of a reflecting cell and a remark on anything else.</summary>
    ReturnLoss,

    /// <summary>A measured power, level or efficiency, from which the magnitude may follow.</summary>
    Level,
}
