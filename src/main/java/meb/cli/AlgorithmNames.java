package meb.cli;

import java.util.Iterator;
import meb.solve.Algorithm;
import meb.solve.catalogue.Catalogue;

/** Lets the help list the catalogue. */
final class AlgorithmNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Catalogue.all().stream().map(Algorithm::name).iterator();
  }
}
