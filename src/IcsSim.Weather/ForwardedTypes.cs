using System.Runtime.CompilerServices;
using IcsSim.Weather;

// These lie in the contract, since plugins use them too. Programs that look for them here find them there.
[assembly: TypeForwardedTo(typeof(Plane))]
[assembly: TypeForwardedTo(typeof(Site))]
[assembly: TypeForwardedTo(typeof(SkyModel))]
[assembly: TypeForwardedTo(typeof(WeatherOptions))]
