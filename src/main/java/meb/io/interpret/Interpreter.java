package meb.io.interpret;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import meb.io.format.ColumnChoice;
import meb.io.format.Extract;
import meb.io.format.Part;
import meb.io.format.Reading;
import meb.io.reader.Formats;
import meb.model.InputException;
import meb.model.Network;
import meb.radio.MeasuredLinks;
import meb.text.Figures;

/** The one way from what a reader found to a network. */
public final class Interpreter {
  /** In dBm. */
  public static final double USUAL_SENSITIVITY = -95;

  private final Reading reading;
  private final Function<Path, byte[]> files;
  private final Notes notes = new Notes();

  /** {@code files} gives the bytes of a file of positions. */
  public Interpreter(Reading reading, Function<Path, byte[]> files) {
    this.reading = reading;
    this.files = files;
  }

  public List<String> notes() {
    return notes.all();
  }

  /** To be called once. */
  public Network network(String name, List<Part> parts) {
    PartChoice choice = PartChoice.among(parts, reading.sheet());
    choice.note().ifPresent(notes::warn);
    Extract extract = choice.extract();
    extract.notes().forEach(notes::warn);
    try {
      Network network =
          usesLinks(extract, reading) ? ofLinks(name, extract) : ofNodes(name, extract);
      return extract.source().map(id -> withSource(network, id)).orElse(network);
    } catch (InputException e) {
      throw choice.locate(e);
    }
  }

  /** A graph with both positions and links is its positions, unless the user says otherwise. */
  static boolean usesLinks(Extract extract, Reading reading) {
    ColumnChoice choice = new ColumnChoice(reading.columns());
    if (extract.matrix().isPresent() || extract.nodes().isEmpty()) {
      return true;
    }
    return extract.links().isPresent()
        && reading.table() != Reading.Table.NODES
        && (reading.table().isLinks()
            || choice.isOfLinks()
            || reading.links().positions().isPresent()
            || (!choice.isOfNodes() && !NamedColumns.namesPositions(extract.nodes().get())));
  }

  private Network ofNodes(String name, Extract extract) {
    if (reading.table().isLinks()) {
      throw new InputException("this is a table of nodes, but --table says that it holds links");
    }
    if (!reading.links().equals(Reading.Links.USUAL)) {
      notes.warn("This is a table of nodes, so the options for links play no part.");
    }
    Network network =
        new NodeTable(extract.nodes().orElseThrow(), reading, notes).read().toNetwork(name);
    extract
        .links()
        .ifPresent(
            links ->
                notes.remark(
                    "Its links are not used: costs follow from the positions"
                        + (LinkColumns.hasValue(links.sheet())
                            ? " (--table costs uses the links)."
                            : ".")));
    if (network.hasHeights()) {
      notes.remark("Distances use the heights; the picture is the view from above.");
    }
    return network;
  }

  private Network ofLinks(String name, Extract extract) {
    Extract.Matrix matrix =
        extract
            .matrix()
            .orElseGet(() -> LinkList.read(extract.links().orElseThrow(), reading, notes));
    LinkValues.Result links = new LinkValues(matrix, reading, notes).toTable();
    Optional<NodeCollector> positions =
        reading
            .links()
            .positions()
            .map(this::positionsIn)
            .or(() -> extract.nodes().filter(NamedColumns::namesPositions).map(this::ownPositions));
    Network network =
        Placement.place(matrix, links, positions, notes).toNetwork(name).withTable(links.table());
    return links.holds().isDecibels()
        ? network.withFeature(
            new MeasuredLinks(reading.links().sensitivity().orElse(USUAL_SENSITIVITY)))
        : network;
  }

  private NodeCollector ownPositions(Extract.Nodes nodes) {
    return new NodeTable(nodes, ofPositions(""), new Notes()).read();
  }

  private NodeCollector positionsIn(Path file) {
    Reading ofNodes =
        ofPositions(new ColumnChoice(reading.columns()).isOfNodes() ? reading.columns() : "");
    Notes own = new Notes();
    try {
      PartChoice choice = PartChoice.among(Formats.parts(files.apply(file), ofNodes), "");
      choice.note().ifPresent(own::warn);
      choice.extract().notes().forEach(own::warn);
      NodeCollector nodes =
          new NodeTable(
                  choice
                      .extract()
                      .nodes()
                      .orElseThrow(() -> new InputException("it holds links, and no positions")),
                  ofNodes,
                  own)
              .read();
      own.all().forEach(note -> notes.remark("Positions: " + note));
      return nodes;
    } catch (InputException e) {
      throw e.at("--positions " + file);
    }
  }

  private Reading ofPositions(String columns) {
    return new Reading(columns, reading.coordinates(), reading.flat());
  }

  private Network withSource(Network network, String id) {
    if (network.nodes().stream().noneMatch(node -> node.id().equals(id))) {
      notes.warn(
          "The file's source, "
              + Figures.shortened(id, 40)
              + ", is none of its nodes, so the first is taken.");
      return network;
    }
    notes.remark("The file names " + Figures.shortened(id, 40) + " as the source.");
    return network.withSource(network.indexOf(id));
  }
}
