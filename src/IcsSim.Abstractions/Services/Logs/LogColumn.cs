namespace IcsSim;

/// <summary>A column to read.</summary>
/// <param name="Name">What the table calls it.</param>
/// <param name="Source">Its heading in the file, with or without the unit and in any case, or its number from 1.</param>
/// <param name="Unit">Its unit, which must agree with any that the file gives. Null takes the file's.</param>
public sealed record LogColumn(string Name, string Source, Unit? Unit = null);
