namespace IcsSim.Plugins.Thermal;

/// <summary>The pressure that a flow loses in a round, smooth tube.</summary>
internal static class Friction
{
    /// <summary>
    /// Darcy and Weisbach's (f L / D + K) rho v^2 / 2, in Pa. The friction factor f is the larger of Hagen and Poiseuille's 64 / Re and
    /// Blasius's 0.316 Re^-0.25.
    /// </summary>
    /// <param name="fluid">It must know how its density and viscosity vary.</param>
    /// <param name="temperature">In degC.</param>
    /// <param name="flow">In kg/s, above 0.</param>
    /// <param name="bore">D, in m.</param>
    /// <param name="length">L, in m.</param>
    /// <param name="fittings">K, the sum of the loss coefficients of its bends and ends.</param>
    public static double PressureDrop(Fluid fluid, double temperature, double flow, double bore, double length, double fittings)
    {
        var massFlux = flow / (Math.PI / 4 * bore * bore);
        var reynolds = massFlux * bore / fluid.ViscosityAt!(temperature);
        var factor = Math.Max(64 / reynolds, 0.316 / Math.Sqrt(Math.Sqrt(reynolds)));
        return ((factor * length / bore) + fittings) * massFlux * massFlux / (2 * fluid.DensityAt!(temperature));
    }
}
