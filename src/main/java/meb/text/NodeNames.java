package meb.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import meb.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * A network's ids as short names that all differ, for pictures and sentences. Long ids lose what
 * they share: 14-15-92-00-12-91-b2-ce becomes …b2-ce.
 */
public final class NodeNames {
  private static final int ALWAYS_WHOLE = 16;
  private static final int LONGEST = 24;
  private static final int LEAST_DROPPED = 6;
  private static final int LEAST_KEPT = 5;

  /** Every frame and every sentence asks about the same network. */
  private static volatile @Nullable NodeNames latest;

  private final Network network;
  private final List<String> names;

  private NodeNames(Network network) {
    this.network = network;
    List<String> ids =
        network.nodes().stream()
            .map(node -> Figures.shortened(node.id(), Integer.MAX_VALUE))
            .toList();
    names = new ArrayList<>(withoutSharedParts(ids));
    for (List<Integer> namesakes : namesakes()) {
      List<String> apart = withoutSharedParts(namesakes.stream().map(ids::get).toList());
      for (int place = 0; place < apart.size(); place++) {
        names.set(namesakes.get(place), apart.get(place));
      }
    }
    numberNamesakes();
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the nodes would cost what the cache saves.
  public static NodeNames of(Network network) {
    NodeNames known = latest;
    if (known == null || known.network != network) {
      known = new NodeNames(network);
      latest = known;
    }
    return known;
  }

  public String name(int node) {
    return names.get(node);
  }

  private List<List<Integer>> namesakes() {
    return groups(names, any -> true, name -> name).stream()
        .filter(group -> group.size() > 1)
        .toList();
  }

  /** The last resort, for ids that differ only in what cannot be shown. */
  private void numberNamesakes() {
    Set<String> taken = new HashSet<>(names);
    for (List<Integer> namesakes : namesakes()) {
      int number = 1;
      for (int node : namesakes) {
        while (!taken.add(names.get(node) + " #" + number)) {
          number++;
        }
        names.set(node, names.get(node) + " #" + number);
      }
    }
  }

  private static List<String> withoutSharedParts(List<String> ids) {
    return reversed(withoutSharedStarts(reversed(withoutSharedStarts(ids)))).stream()
        .map(NodeNames::withoutMiddle)
        .toList();
  }

  /** A start is dropped only where many share it; among a few it still says something. */
  private static List<String> withoutSharedStarts(List<String> ids) {
    List<String> shortened = new ArrayList<>(ids);
    for (List<Integer> family :
        groups(
            ids,
            index -> ids.get(index).length() > ALWAYS_WHOLE,
            id -> id.substring(0, LEAST_DROPPED))) {
      if (family.size() > 1 && 4 * family.size() >= ids.size()) {
        int cut = cut(family.stream().map(ids::get).toList());
        if (cut >= LEAST_DROPPED) {
          family.forEach(index -> shortened.set(index, "…" + ids.get(index).substring(cut)));
        }
      }
    }
    return shortened;
  }

  /** How much of their common start can go: whole words, if that leaves them short enough. */
  private static int cut(List<String> family) {
    String first = family.get(0);
    int shared = first.length();
    int longest = 0;
    for (String id : family) {
      shared = Math.min(shared, id.length() - LEAST_KEPT);
      while (!id.regionMatches(0, first, 0, shared)) {
        shared--;
      }
      longest = Math.max(longest, id.length());
    }
    for (int cut = shared; cut >= LEAST_DROPPED && longest - cut < LONGEST; cut--) {
      if (" -_.:/".indexOf(first.charAt(cut - 1)) >= 0) {
        return cut;
      }
    }
    return Character.isLowSurrogate(first.charAt(shared)) ? shared - 1 : shared;
  }

  private static String withoutMiddle(String name) {
    return name.codePointCount(0, name.length()) <= LONGEST
        ? name
        : Figures.shortened(name, LONGEST / 2 + 1)
            + name.substring(name.offsetByCodePoints(name.length(), 1 - LONGEST / 2));
  }

  private static List<String> reversed(List<String> texts) {
    return texts.stream().map(text -> new StringBuilder(text).reverse().toString()).toList();
  }

  /** The indices of the chosen texts, grouped by a key. */
  private static Collection<List<Integer>> groups(
      List<String> texts, IntPredicate chosen, UnaryOperator<String> key) {
    return IntStream.range(0, texts.size())
        .filter(chosen)
        .boxed()
        .collect(Collectors.groupingBy(index -> key.apply(texts.get(index))))
        .values();
  }
}
