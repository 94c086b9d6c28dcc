package meb.io.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import meb.io.format.CoordinateParser;
import meb.io.format.Extract;
import meb.io.format.Heading;
import meb.io.format.Names;
import meb.io.format.NoNodesException;
import meb.io.format.Part;
import meb.io.format.Records;
import meb.io.format.ReferenceSystem;
import meb.io.format.Role;
import meb.io.text.Row;
import meb.io.text.Text;
import meb.model.InputException;
import meb.model.Network;
import meb.text.Decimals;

/**
 * Reads the positions in an omnetpp.ini of INET, MiXiM, Veins or Castalia. Each configuration is a
 * part. As in OMNeT++, the first line that matches a node counts.
 */
final class OmnetIni {
  private static final Pattern POSITION =
      Pattern.compile(
          "\\s*+([^\\s=]+?)(?:\\.?\\w*[mM]obility\\w*|\\.\\*{1,2})?\\.(initial(?:[XYZ]|Latitude|Longitude)|[xyz]Coor|(?<=obility\\.)[xyz])\\s*+=(.*)");
  private static final Pattern COUNT =
      Pattern.compile("\\s*+[\\w*.]+\\.(?:num(?:Hosts|Nodes)|n)\\s*+=\\s*+(\\d{1,9})\\s*+");
  private static final Pattern SECTION =
      Pattern.compile("\\s*+\\[(?:Config\\s++)?([^\\]]++)\\]\\s*+");
  private static final Pattern RANGE = Pattern.compile("(.*)\\[(\\d{1,9})\\.\\.(\\d{1,9})\\]");
  private static final Pattern LENGTH = Pattern.compile("([-+\\d.eE]++)\\s*+(m|km|cm|mm|deg)?");
  private static final List<String> KEYWORDS =
      List.of("[", "extends", "include", ".n", ".initial", "Coor", "obility.");
  private static final String GENERAL = "General";
  private static final int LONGEST_LINE = 400;
  private static final int MOST_SETTINGS = 200_000;
  private static final int MOST_PATTERNS = 200;
  private static final int MOST_SECTIONS = 1_000;

  private record Setting(int line, String module, Role axis, String value) {
    boolean isPattern() {
      return module.isEmpty() || module.contains("*") || module.contains("..");
    }

    boolean covers(String node) {
      Matcher range = RANGE.matcher(module);
      if (range.matches()) {
        String index = node.substring(node.lastIndexOf('[') + 1).replace("]", "");
        double number = Decimals.parse(index).orElse(-1);
        return node.startsWith(range.group(1) + "[")
            && number >= Integer.parseInt(range.group(2))
            && number <= Integer.parseInt(range.group(3));
      }
      int from = 0;
      String[] pieces = module.split("\\*+", -1);
      for (String piece : pieces) {
        from = from < 0 ? from : node.indexOf(piece, from);
      }
      return from >= 0 && node.startsWith(pieces[0]) && node.endsWith(pieces[pieces.length - 1]);
    }
  }

  private static final class Section {
    final List<Setting> settings = new ArrayList<>();
    final List<String> parents = new ArrayList<>();
    int nodeCount;

    boolean placesSingly() {
      return settings.stream().anyMatch(setting -> !setting.isPattern());
    }
  }

  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final List<Integer> includes = new ArrayList<>();
  private Section current = new Section();
  private int settingCount;

  private OmnetIni() {
    sections.put(GENERAL, current);
  }

  static boolean recognises(Text text) {
    return text.contentLines()
        .anyMatch(
            line -> line.cell(0).strip().equals("[General]") || position(line.cell(0)).isPresent());
  }

  private static Optional<Matcher> position(String line) {
    return Optional.of(line)
        .filter(
            text ->
                text.length() < LONGEST_LINE
                    && text.contains("=")
                    && (text.contains(".initial")
                        || text.contains("Coor")
                        || text.contains("obility.")))
        .map(POSITION::matcher)
        .filter(Matcher::matches);
  }

  static List<Part> read(Text text) {
    OmnetIni file = new OmnetIni();
    text.contentLines()
        .filter(line -> KEYWORDS.stream().anyMatch(line.cell(0)::contains))
        .forEach(file::take);
    List<Part> parts =
        file.sections.entrySet().stream()
            .filter(section -> !section.getValue().settings.isEmpty())
            .filter(
                section ->
                    !file.placesSingly()
                        || !section.getKey().equals(GENERAL)
                        || section.getValue().placesSingly())
            .map(section -> new Part(section.getKey(), false, () -> file.extract(section.getKey())))
            .toList();
    if (parts.isEmpty()) {
      throw new InputException(
          "this omnetpp.ini gives no positions, such as mobility.initialX or xCoor; the simulator"
              + " places its nodes");
    }
    return parts;
  }

  private boolean placesSingly() {
    return sections.values().stream().anyMatch(Section::placesSingly);
  }

  private void take(Row line) {
    String text = line.cell(0).split("#", 2)[0];
    Matcher section = SECTION.matcher(text);
    Matcher count = COUNT.matcher(text);
    if (section.matches()) {
      current = sections.computeIfAbsent(section.group(1).strip(), unused -> new Section());
    } else if (text.length() < LONGEST_LINE && text.matches("\\s*+extends\\s*+=.*")) {
      current.parents.clear();
      current.parents.addAll(
          List.of(text.substring(text.indexOf('=') + 1).strip().split("\\s*,\\s*", -1)));
    } else if (text.startsWith("include ") && includes.size() < MOST_SECTIONS) {
      includes.add(line.line());
    } else if (text.length() < LONGEST_LINE && count.matches()) {
      current.nodeCount = Integer.parseInt(count.group(1));
    } else {
      position(text)
          .ifPresent(
              found -> {
                settingCount++;
                // The first part of a path is the network, or a star for it.
                String module = found.group(1).replaceFirst("^(\\*\\*\\.?|[^.]++\\.|\\*$)", "");
                current.settings.add(
                    new Setting(line.line(), module, axis(found.group(2)), found.group(3).strip()));
              });
    }
    if (settingCount > MOST_SETTINGS || sections.size() > MOST_SECTIONS) {
      throw line.error("the file holds more than a network of 20,000 nodes could");
    }
  }

  private static Role axis(String key) {
    String word = key.replace("initial", "").replace("Coor", "");
    return Stream.of(Role.values())
        .filter(role -> role.isNamedBy(Heading.of(word)))
        .findFirst()
        .orElseThrow();
  }

  /** The section, then those that it extends, and at last the general one. */
  private List<Section> lineage(String name) {
    List<String> names = new ArrayList<>(List.of(name));
    for (int index = 0; index < names.size(); index++) {
      sections.getOrDefault(names.get(index), new Section()).parents.stream()
          .filter(
              parent ->
                  sections.containsKey(parent)
                      && !parent.equals(GENERAL)
                      && !names.contains(parent))
          .forEach(names::add);
    }
    return Stream.concat(names.stream(), Stream.of(GENERAL))
        .distinct()
        .map(each -> sections.getOrDefault(each, new Section()))
        .toList();
  }

  private Extract extract(String name) {
    List<Section> lineage = lineage(name);
    List<Setting> settings =
        lineage.stream().flatMap(section -> section.settings.stream()).toList();
    Map<String, List<Integer>> own = new LinkedHashMap<>();
    List<Integer> patterns = new ArrayList<>();
    for (int index = 0; index < settings.size(); index++) {
      Setting setting = settings.get(index);
      (setting.isPattern()
              ? patterns
              : own.computeIfAbsent(setting.module, unused -> new ArrayList<>()))
          .add(index);
    }
    if (patterns.size() > MOST_PATTERNS) {
      throw new InputException(
          "line "
              + settings.get(patterns.get(MOST_PATTERNS)).line
              + ": too many positions have wildcards");
    }
    if (own.isEmpty()) {
      throw new NoNodesException(
          "line "
              + settings.get(0).line
              + ": no node has a position of its own; the simulator computes them");
    }
    Network.requireWithinLimit(own.size());
    boolean degrees = settings.stream().anyMatch(setting -> setting.axis == Role.LAT);
    List<Role> axes = degrees ? List.of(Role.LON, Role.LAT) : List.of(Role.X, Role.Y, Role.Z);
    Records nodes = degrees ? new Records("id", "lon", "lat") : new Records("id", "x", "y", "z");
    List<String> ids = ModuleIds.of(List.copyOf(own.keySet()));
    own.forEach(
        (node, indices) -> {
          List<Setting> matching =
              Stream.concat(
                      indices.stream(),
                      patterns.stream().filter(index -> settings.get(index).covers(node)))
                  .sorted()
                  .map(settings::get)
                  .toList();
          nodes.add(settings.get(indices.get(0)).line, ids.get(nodes.size()));
          axes.forEach(axis -> nodes.put(axis.word(), value(matching, axis)));
        });
    List<Integer> computed =
        settings.stream()
            .filter(
                setting -> axes.contains(setting.axis) && !LENGTH.matcher(setting.value).matches())
            .map(Setting::line)
            .toList();
    int declared =
        lineage.stream()
            .mapToInt(section -> section.nodeCount)
            .filter(count -> count > 0)
            .findFirst()
            .orElse(0);
    long members = own.keySet().stream().filter(node -> node.endsWith("]")).count();
    List<Integer> shared =
        patterns.stream()
            .map(settings::get)
            .filter(setting -> setting.axis == axes.get(0))
            .map(Setting::line)
            .toList();
    return Extract.of(new Extract.Nodes(nodes.toSheet(), ReferenceSystem.PLANE))
        .notingIf(
            !computed.isEmpty(),
            "Left out the positions on "
                + Names.lines(computed)
                + ", which the simulator computes.")
        .notingIf(
            declared > members,
            "Left out %d of its %d nodes, which have no position of their own."
                .formatted(declared - members, declared))
        .notingIf(
            declared == 0 && computed.isEmpty() && !shared.isEmpty(),
            "Nodes that only the wildcards on " + Names.lines(shared) + " place are left out.")
        .notingIf(
            !includes.isEmpty(),
            "The files included on " + Names.lines(includes) + " are not read.");
  }

  /** In metres; empty if it is computed. A height that is not set is 0 in the simulator. */
  private static String value(List<Setting> matching, Role axis) {
    Matcher length =
        LENGTH.matcher(
            matching.stream()
                .filter(setting -> setting.axis == axis)
                .map(Setting::value)
                .findFirst()
                .orElse(axis == Role.Z ? "0" : ""));
    if (!length.matches()) {
      return "";
    }
    OptionalDouble number = Decimals.parse(length.group(1));
    return number.isEmpty()
        ? length.group()
        : Double.toString(
            number.getAsDouble()
                * CoordinateParser.metresPerUnit("1" + length.group(2), "").orElse(1));
  }
}
