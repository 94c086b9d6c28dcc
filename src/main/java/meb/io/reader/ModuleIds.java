package meb.io.reader;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Ids for a simulator's nodes, which are variables such as "sink" or members of arrays. */
final class ModuleIds {
  private static final Pattern MEMBER = Pattern.compile("(.+)[(\\[](\\d{1,9})[)\\]]");

  private ModuleIds() {}

  /** An index alone is the id. Where indices clash, only the largest array keeps them. */
  static List<String> of(List<String> names) {
    List<String> indices = names.stream().map(name -> part(name, 2).orElse(name)).toList();
    if (Set.copyOf(indices).size() == names.size()) {
      return indices;
    }
    Map<String, Long> sizes =
        names.stream()
            .flatMap(name -> part(name, 1).stream())
            .collect(
                Collectors.groupingBy(array -> array, LinkedHashMap::new, Collectors.counting()));
    Optional<String> largest =
        sizes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    return names.stream()
        .map(name -> part(name, 1).equals(largest) ? part(name, 2).orElse(name) : name)
        .toList();
  }

  private static Optional<String> part(String name, int group) {
    Matcher member = MEMBER.matcher(name);
    return member.matches() ? Optional.of(member.group(group)) : Optional.empty();
  }
}
