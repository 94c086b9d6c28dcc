package meb.io.reader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import meb.io.format.NoNodesException;
import meb.io.format.Part;
import meb.io.format.Reading;
import meb.io.text.Grid;
import meb.io.text.Row;
import meb.io.text.Text;

/**
 * Reads numbers in brackets, as textbooks, Python, NumPy and MATLAB print them. Each innermost pair
 * of brackets is a row, with the label before it as its first cell.
 */
final class Literals {
  private static final String NUMBER = "(?:np\\.\\w++\\()?[+\\-−]?\\.?\\d[\\d.eE+\\-]*+\\)?";
  private static final Pattern PAIR =
      Pattern.compile("[\\[({,]\\s*+" + NUMBER + "(?:\\s*+[,;|]\\s*+|\\s++)(?:" + NUMBER + "|inf)");
  private static final Pattern OPENING = Pattern.compile("[^,;|\\t\"\\[({]{0,60}+[\\[({].*");
  private static final Pattern FUNCTION =
      Pattern.compile(
          "\\w++\\.[a-zA-Z][\\w.]*+|array|matrix|c|list|tuple|dict|Point|Vector[23]?|tensor|print");
  private static final Pattern CONVERSION = Pattern.compile("(np\\.|numpy\\.)?(float|int)\\d*+");
  private static final Pattern LIST_POINT = Pattern.compile("(?<=\\d)\\.$");
  private static final Set<String> CONSTANTS = Set.of("np.inf", "np.nan", "math.inf", "math.nan");
  private static final Set<String> FILLERS = Set.of(">>>", "<-", "const", "let", "var", "and");
  private static final int DEEPEST = 32;
  private static final int MOST_CELLS = 1_000_000;

  private final Tokens tokens;
  private final Map<String, List<Row>> lists = new LinkedHashMap<>();
  private final List<String> cells = new ArrayList<>();
  private String variable = "";
  private String label = "";
  private boolean innermost;
  private boolean quotedOnly = true;
  private boolean rowOnThisLine;

  /**
   * The depths of the open calls around a list, as in array([1, 2]), whose parentheses are no row.
   */
  private final Deque<Integer> calls = new ArrayDeque<>();

  private boolean square;
  private boolean afterComma;

  private int depth;
  private int cellCount;
  private int line;

  private Literals(Text text) {
    tokens = new Tokens(text, "[](){},;:=|", "\"'", "#%");
  }

  /** Whether each line with numbers has them in brackets, and no table surrounds those. */
  static boolean recognises(String head) {
    if (head.matches("(?s)(\\w++\\s*+=\\s*+)?\\[\\s*+[\\[(].*")) {
      return true;
    }
    int open = 0;
    boolean found = false;
    for (String line :
        head.lines()
            .filter(each -> !each.matches("\\s*+([#%].*|//.*)?"))
            .limit(Grid.SAMPLE)
            .toList()) {
      String start = line.substring(0, Math.min(400, line.length())).strip();
      boolean bracketed =
          open > 0
              || (OPENING.matcher(start).matches()
                  && !start.matches("(?i).*POINT *Z?M? *\\([^,)]*+\\).*"));
      if (bracketed
          && (PAIR.matcher(start).find() || (open > 0 && start.matches("[-\\d].*[ ,].*\\d.*")))) {
        found = true;
      } else if (open == 0 && start.split("\\d[\\d.]*+", -1).length > 2) {
        return false;
      }
      open +=
          (int)
              (line.chars().filter(mark -> "[({".indexOf(mark) >= 0).count()
                  - line.chars().filter(mark -> "])}".indexOf(mark) >= 0).count());
    }
    return found;
  }

  static List<Part> read(Text text, Reading reading) {
    Literals file = new Literals(text);
    while (file.tokens.next()) {
      file.take();
    }
    if (file.depth > 0) {
      throw file.tokens.error("the text ends before its brackets are closed");
    }
    file.endLine();
    if (file.lists.isEmpty()) {
      throw new NoNodesException("found no nodes in the brackets");
    }
    return file.lists.entrySet().stream()
        .map(
            list ->
                new Part(
                    list.getKey().isEmpty() ? "unnamed" : list.getKey(),
                    false,
                    () -> GridReader.read(numbered(list.getValue()), reading)))
        .toList();
  }

  /** Rows that share a line are told apart by counting on, since tables go by their rows' lines. */
  private static Grid numbered(List<Row> rows) {
    List<Row> apart = new ArrayList<>();
    int last = 0;
    for (Row row : rows) {
      last = Math.max(last + 1, row.line());
      apart.add(new Row(last, row.cells()));
    }
    return apart::iterator;
  }

  private void take() {
    if (tokens.isValue()) {
      value(tokens.text());
    } else if (tokens.isAnyOf("[({")) {
      open();
    } else if (tokens.isAnyOf("])}")) {
      close();
    } else if (tokens.is('\n') && depth == 0) {
      endLine();
    } else if (tokens.isAnyOf(";\n")
        && innermost
        && square
        && depth == 1
        && !afterComma
        && cells.size() > 1) {
      // MATLAB's rows.
      nameTheList();
      endRow();
    }
    afterComma = tokens.is(',');
  }

  /** What seemed to be the label of a row is the name of a list of rows. */
  private void nameTheList() {
    variable = label.isEmpty() ? variable : label;
    label = "";
  }

  private void value(String word) {
    boolean bare = !tokens.isQuoted();
    if (bare && (word.equals("...") || word.equals("…"))) {
      throw tokens.error("the list was shortened with '...' when it was printed; print all of it");
    }
    if (bare && tokens.peek() == '(' && CONVERSION.matcher(word).matches()) {
      tokens.next();
      tokens.next();
      String inner = tokens.text();
      tokens.next();
      add(inner);
    } else if (bare && tokens.peek() == '=' && word.matches("dtype|shape")) {
      skipArgument();
    } else if (bare && depth > 0 && tokens.peek() == '=') {
      tokens.next();
    } else if (bare
        && tokens.peek() == '('
        && FUNCTION.matcher(word).matches()
        && !(word.equals("c") && cells.isEmpty())) {
      tokens.next();
      if (tokens.peek() == '[' && calls.size() < DEEPEST) {
        calls.push(depth);
      } else {
        open();
      }
    } else {
      add(bare && CONSTANTS.contains(word) ? word.substring(word.indexOf('.') + 1) : word);
      quotedOnly &= !bare;
    }
  }

  private void skipArgument() {
    tokens.next();
    boolean tuple = tokens.next() && tokens.is('(');
    while (tuple && tokens.next()) {
      tuple = !tokens.is(')');
    }
  }

  private void add(String cell) {
    if (cells.isEmpty()) {
      line = tokens.line();
    }
    cells.add(cell);
    if (++cellCount > MOST_CELLS) {
      throw tokens.error("the list holds more than a network could; save a large matrix as CSV");
    }
  }

  private void open() {
    if (++depth > DEEPEST) {
      throw tokens.error("the brackets are nested too deeply");
    }
    cells.removeIf(word -> depth == 1 && FILLERS.contains(word));
    if (innermost && depth == 2) {
      nameTheList();
    }
    label = cells.isEmpty() ? "" : LIST_POINT.matcher(String.join(" ", cells)).replaceFirst("");
    cells.clear();
    innermost = true;
    quotedOnly = true;
    square = tokens.is('[');
  }

  private void close() {
    if (tokens.is(')') && Objects.equals(calls.peek(), depth)) {
      calls.pop();
      return;
    }
    if (depth == 0) {
      // As in "1) (230, 283)".
      return;
    }
    depth--;
    if (innermost) {
      endRow();
    } else {
      appendToLastRow();
    }
    innermost = false;
    label = "";
    variable = depth == 0 ? "" : variable;
  }

  private void endRow() {
    Row row = new Row(line, List.copyOf(cells));
    cells.clear();
    if (row.numberCount() > 0
        || (quotedOnly && row.width() > 0)
        || (row.width() > 1
            && row.cells().stream().anyMatch(cell -> cell.matches("(?i)nan|none|null|inf")))) {
      List<String> all = new ArrayList<>(label.isEmpty() ? List.of() : List.of(label));
      all.addAll(row.cells());
      lists.computeIfAbsent(variable, unused -> new ArrayList<>()).add(new Row(line, all));
      rowOnThisLine = true;
    }
  }

  private void appendToLastRow() {
    List<Row> rows = lists.getOrDefault(variable, List.of());
    if (!rows.isEmpty()) {
      rows.get(rows.size() - 1).cells().addAll(cells);
    }
    cells.clear();
  }

  /** Outside brackets, words are code or a title; but numbers must not vanish. */
  private void endLine() {
    cells.removeIf(word -> word.equals("."));
    if (rowOnThisLine) {
      appendToLastRow();
    } else if (new Row(line, cells).numberCount() > 1) {
      endRow();
    }
    cells.clear();
    rowOnThisLine = false;
  }
}
