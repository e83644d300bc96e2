namespace IcsSim;

/// <summary>The direction in which a collector's tubes or troughs run.</summary>
public enum TubeAxis
{
    /// <summary>Along the plane's horizontal edge: east to west on a plane that faces the equator.</summary>
    Horizontal,

    /// <summary>Up the plane's slope.</summary>
    UpSlope,
}
