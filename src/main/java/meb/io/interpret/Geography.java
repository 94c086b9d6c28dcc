package meb.io.interpret;

import java.util.List;
import java.util.Locale;
import meb.io.format.CoordinateParser;
import meb.io.format.Reading;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;

/**
 * Decides what a table's pairs of numbers are: lengths, degrees in some order or scale, or a map's.
 */
final class Geography {
  private static final String OR_LOCAL = " (--coordinates local keeps them as they are).";

  private final Reading.Coordinates asked;
  private final Notes notes;
  private final Spread spread;
  private final Columns columns;
  private final Evidence evidence;

  /**
   * What a file says about its coordinates, beyond their values.
   *
   * @param headings those of the two columns
   * @param firstCell of the first column, which may have a degree sign or a point of the compass
   */
  record Evidence(ReferenceSystem system, String headings, String firstCell, boolean lengthUnit) {}

  /**
   * If they are in {@code degrees}, x is a longitude, which came from the second column if {@code
   * swapped}.
   */
  record Places(List<Site> sites, boolean degrees, boolean swapped, boolean converted) {}

  private Geography(
      List<Site> sites,
      Columns columns,
      Evidence evidence,
      Reading.Coordinates asked,
      Notes notes) {
    spread = new Spread(sites);
    this.columns = columns;
    this.evidence = evidence;
    this.asked = asked;
    this.notes = notes;
  }

  static Places of(
      List<Site> sites,
      Columns columns,
      Evidence evidence,
      Reading.Coordinates asked,
      Notes notes) {
    Geography geography = new Geography(sites, columns, evidence, asked, notes);
    if (geography.isMercator()) {
      return geography.fromMercator(sites);
    }
    if (!geography.isDegrees()) {
      return new Places(sites, false, false, false);
    }
    boolean swapped = geography.isLatitudeFirst();
    double scale = geography.scale();
    return new Places(
        sites.stream()
            .map(site -> swapped ? site.swapped() : site)
            .map(site -> new Site(site.row(), site.x() / scale, site.y() / scale))
            .toList(),
        true,
        swapped,
        false);
  }

  private boolean isMercator() {
    ReferenceSystem.Kind kind = evidence.system.kind();
    return asked == Reading.Coordinates.AUTO
        && (kind == ReferenceSystem.Kind.WEB_MERCATOR
            || kind == ReferenceSystem.Kind.WORLD_MERCATOR)
        && !(columns.inDegrees() && spread.fitsTheGlobe())
        && !spread.looksLikeDegrees();
  }

  private Places fromMercator(List<Site> sites) {
    boolean ellipsoid = evidence.system.kind() == ReferenceSystem.Kind.WORLD_MERCATOR;
    notes.warn(
        "%s is %s Mercator, whose metres are not true, so the positions were converted%s"
            .formatted(evidence.system.name(), ellipsoid ? "World" : "Web", OR_LOCAL));
    return new Places(
        sites.stream()
            .map(
                site ->
                    site.isAtOrigin()
                        ? site
                        : new Site(
                            site.row(),
                            Projection.longitudeOfMercator(site.x()),
                            Projection.latitudeOfMercator(site.y(), ellipsoid)))
            .toList(),
        true,
        false,
        true);
  }

  private boolean isDegrees() {
    if (asked != Reading.Coordinates.AUTO) {
      return asked == Reading.Coordinates.DEGREES;
    }
    if (columns.inDegrees() || CoordinateParser.isMarkedAsDegrees(evidence.firstCell)) {
      return true;
    }
    return switch (evidence.system.kind()) {
      case PLANE -> false;
      case DEGREES -> ifTheyFit(spread.fitsTheGlobe() || spread.fitsTheGlobeSwapped());
      case USUALLY_DEGREES -> asGeoJson();
      case UNKNOWN -> inUnknownSystem();
      case UNSTATED, DRAWING, WEB_MERCATOR, WORLD_MERCATOR -> !evidence.lengthUnit && byValues();
    };
  }

  private boolean ifTheyFit(boolean degrees) {
    if (!degrees) {
      notes.warn(
          "The numbers were read as local coordinates, since they do not look like degrees"
              + (spread.fitsTheGlobe() ? " (--coordinates degrees)." : "."));
    }
    return degrees;
  }

  private boolean asGeoJson() {
    boolean degrees =
        ifTheyFit(
            (spread.fitsTheGlobe() && spread.mostDecimals() > 1) || spread.looksLikeDegrees());
    if (degrees && spread.span() > 3) {
      notes.warn(
          "The numbers were read as degrees, but may be local coordinates (--coordinates local).");
    }
    return degrees;
  }

  private boolean inUnknownSystem() {
    boolean degrees = spread.looksLikeDegrees();
    notes.warn(
        "The reference system %s is unknown; its numbers were read as %s."
            .formatted(
                evidence.system.name(),
                degrees ? "degrees (--coordinates local)" : "true lengths, in its own unit"));
    return degrees;
  }

  private boolean byValues() {
    // A pair in one cell, WKT's above all, mostly comes from a map.
    boolean fromMap =
        columns.order() == Columns.Order.IN_ONE_CELL
            || evidence.headings.matches("(?i).*(wkt|geom|geo_|gps|\\bdeg|°).*");
    boolean possible = spread.mightBeDegrees();
    if (spread.looksLikeDegrees() || (fromMap && possible && spread.usualDecimals() >= 3)) {
      notes.warn("The numbers look like degrees, and were read so" + OR_LOCAL);
      return true;
    }
    if (possible) {
      notes.warn("The numbers were read as lengths, but could be degrees (--coordinates degrees).");
    }
    return false;
  }

  private boolean isLatitudeFirst() {
    if (columns.inDegrees()) {
      return false;
    }
    if (evidence.firstCell.matches("[NSEW].*|.*[NSEW]")) {
      return evidence.firstCell.matches("[NS].*|.*[NS]");
    }
    if (spread.fitsTheGlobe() != spread.fitsTheGlobeSwapped()) {
      if (!spread.fitsTheGlobe() && columns.order() == Columns.Order.NAMED) {
        notes.warn("The second coordinate cannot be a latitude, so the first was taken for it.");
      }
      return !spread.fitsTheGlobe();
    }
    boolean guessed =
        switch (columns.order()) {
          case NAMED -> false;
          case BY_POSITION -> asked == Reading.Coordinates.AUTO;
          case IN_ONE_CELL -> true;
        };
    if (guessed) {
      notes.warn(
          "The latitude was taken to come first, as on web maps (--columns lon=%d,lat=%d swaps them)."
              .formatted(
                  columns.of(Role.X).orElseThrow() + 1, columns.of(Role.Y).orElseThrow() + 1));
    }
    return guessed;
  }

  /**
   * Receivers give whole numbers of 1e-7 degrees, and some programs of 1e-6. Smaller ones may be
   * metres.
   */
  private double scale() {
    if (!spread.isWhole() || spread.fitsTheGlobe() || spread.fitsTheGlobeSwapped()) {
      return 1;
    }
    String headings = evidence.headings.toLowerCase(Locale.ROOT);
    boolean sevenNamed = headings.matches(".*(e-?7|(_|tude)i\\b).*");
    boolean sixNamed = headings.matches(".*(e-?6|micro).*");
    if (!sevenNamed && !sixNamed && Math.max(spread.largestX(), spread.largestY()) <= 1e7) {
      return 1;
    }
    boolean seven =
        sevenNamed || (!sixNamed && (spread.largestX() > 180e6 || spread.largestY() > 90e6));
    notes.warn("The whole numbers were read as degrees times " + (seven ? "1e7." : "1e6."));
    return seven ? 1e7 : 1e6;
  }
}
