namespace IcsSim.Plugins.Thermal;

/// <summary>The slips that are made in typing a datasheet in. What cannot be is an error, and what is unlikely a warning.</summary>
internal partial class Collector
{
    private bool HasWindTerms => A3 > 0 || A6 > 0 || A7 > 0;

    private void CheckSheet(ComponentContext context)
    {
        CheckModifiers(context);
        CheckCurve(context);
        WarnOfBasis(context);
        WarnOfUnits(context);
    }

    private void CheckModifiers(ComponentContext context)
    {
        const string Direction = "'tubes: up-slope' or 'tubes: horizontal'";
        void Refuse(string property, string? fault)
        {
            if (fault is not null)
            {
                throw context.Error(property, fault);
            }
        }

        Refuse(nameof(Modifier), Modifier is null ? null
            : B0 is not null ? "Give b0 or a modifier table, not both."
            : (Transversal ?? Longitudinal) is not null ? "Give one table as 'modifier', or two as 'transversal' and 'longitudinal'."
            : Modifier.Fault);
        Refuse(nameof(Transversal), Transversal is null ? null
            : B0 is not null ? "Give b0 or the two tables, not both."
            : Longitudinal is null ? "Tubes need a 'longitudinal' table too."
            : Tubes is null ? $"Two tables need the direction in which the tubes run: {Direction}."
            : Transversal.Fault);
        Refuse(nameof(Longitudinal), Longitudinal is null ? null
            : Transversal is null && !(B0 < 0) ? "Tubes need a 'transversal' table too."
            : Longitudinal.Fault);
        Refuse(nameof(B0), B0 < 0 && Tubes is null
            ? $"{IncidenceAngleModifier.SignConvention} Only tubes gain at a slant; for them, keep the sign and add {Direction}."
            : null);
    }

    private void CheckCurve(ComponentContext context)
    {
        if (Curve.TestRate <= A1)
        {
            throw context.Error(
                nameof(TestFlow), $"A test at this flow cannot give a1 = {A1} W/m2K: it must exceed {A1 / TestSpecificHeat:G3} kg/s/m2.");
        }

        if (A5 is > 0 and < 100)
        {
            throw context.Error(nameof(A5), $"No collector holds as little as {A5} J/m2K. Most sheets give a5 in kJ/m2K.");
        }

        if (HasWindTerms && ReferenceWind is null)
        {
            throw context.Error(
                A3 > 0 ? nameof(A3) : A6 > 0 ? nameof(A6) : nameof(A7),
                "The standards count the wind differently. Add 'reference_wind: 3 m/s' for a sheet to ISO 9806:2017, or "
                + "'reference_wind: 0 m/s' for one to ISO 9806:2013 or EN 12975, which call the coefficients c1 to c6.");
        }

        if (A1 <= A3 * ReferenceWind)
        {
            throw context.Error(
                nameof(A3), $"In still air it would lose nothing: a1 - a3 reference_wind is {A1 - (A3 * ReferenceWind):G3} W/m2K. "
                + "Check the units, and whether the sheet's wind counts from 0 m/s.");
        }
    }

    // Only ISO sheets have the first of these figures. The others are on some SRCC sheets too, so 'rated_on: inlet' is believed.
    private void WarnOfBasis(ComponentContext context)
    {
        var isIso = DiffuseModifier is not null || HasWindTerms || A4 > 0 || A8 > 0;
        var mayBeIso = A2 > 0 || A5 > 0 || (Modifier ?? Transversal) is not null;
        if (RatedOn != Thermal.RatedOn.Mean && (isIso || (mayBeIso && RatedOn is null)))
        {
            context.Warn("Its figures look like an ISO 9806 or Solar Keymark sheet's, but its curve is read at the inlet temperature, "
                + "which overstates the gain. For such a sheet, write 'rated_on: mean'."
                + (isIso ? "" : " For an SRCC sheet, write 'rated_on: inlet'."));
        }
    }

    // The limits are assumed, and lie well outside the sheets of collectors that are sold.
    private void WarnOfUnits(ComponentContext context)
    {
        if (Eta0 < 0.05)
        {
            context.Warn($"An eta0 of {Eta0:G3} absorbs next to nothing. {Share}");
        }

        if (Curve.Stagnation(1000 * Eta0) is var excess && excess > (Tubes is null ? 600 : 1000))
        {
            context.Warn($"With a1 = {A1:G3} W/m2K it would stagnate {excess:0} K above the air. "
                + "Is the figure in Btu/h/ft2/degF, which is 5.68 W/m2K, or in kW/m2K?");
        }

        if (A1 > 9 && !HasWindTerms && A4 == 0)
        {
            context.Warn($"An a1 of {A1:G3} W/m2K is that of an unglazed absorber, but no wind or sky terms are given. "
                + "If it is glazed: is the figure in kJ/h/m2K, which is 3.6 times as large, or for a whole collector?");
        }

        if (A2 > (A1 > 9 ? 0.1 : 0.05))
        {
            context.Warn($"An a2 of {A2:G3} W/m2K2 is far above a flat plate's 0.015. Is it listed times a power of ten?");
        }

        if (TestFlow > 0.3)
        {
            context.Warn($"A test_flow of {TestFlow:G3} kg/s/m2 is far above the usual 0.02. Is it per minute or per hour?");
        }

        if (B0 > 0.6)
        {
            context.Warn($"A b0 of {B0:G3} is far above the usual 0.1 to 0.2. If it is the sheet's K at 50 deg, write "
                + $"'b0: {(1 - B0) / 0.5557:0.###}', or give a 'modifier' table.");
        }

        if (B0 < -1)
        {
            context.Warn($"With b0 = {B0:G3} its tubes catch more sun at a slant than face on, which round tubes cannot. The figure may be "
                + "the first term of a longer fit, and then overstates the gain. Give the sheet's two tables if it has them.");
        }
    }
}
