package meb.release;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What other people's code can rely on in a class, as lines that each start with its name. */
final class Signatures {
  /** Marks the one kind of line that breaks others' code by being added. */
  static final String OBLIGATION = " requires ";

  private static final Pattern OUR_TYPE = Pattern.compile("\\bmeb\\.[\\w.$]*\\w");

  private Signatures() {}

  /** The lines of these classes, and of every class of ours that they expose. */
  static SortedSet<String> reachableFrom(Collection<String> names, ClassLoader loader)
      throws ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    Set<String> seen = new HashSet<>(names);
    Deque<String> waiting = new ArrayDeque<>(names);
    while (!waiting.isEmpty()) {
      for (String line : of(Class.forName(waiting.pop(), false, loader))) {
        lines.add(line);
        OUR_TYPE
            .matcher(line)
            .results()
            .map(found -> found.group())
            .filter(seen::add)
            .forEach(waiting::add);
      }
    }
    return lines;
  }

  static List<String> of(Class<?> type) {
    if (!visible(type)) {
      return List.of();
    }
    List<String> facts = new ArrayList<>();
    facts.add(type.isInterface() ? "is an interface" : "is a class");
    supertypes(type).forEach(parent -> facts.add("is a " + parent.getTypeName()));
    Stream.of(type.getClasses()).forEach(nested -> facts.add("holds " + nested.getName()));
    List<Constructor<?>> constructors =
        Stream.of(type.getDeclaredConstructors()).filter(Signatures::offered).toList();
    constructors.forEach(each -> facts.add("has " + modifiers(each) + "new" + parameters(each)));
    for (Field field : type.getFields()) {
      facts.add(
          "has " + modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName());
    }
    boolean open =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface() || !constructors.isEmpty());
    if (open) {
      facts.add("can be extended");
    }
    for (Method method : methods(type)) {
      String signature =
          modifiers(method)
              + method.getGenericReturnType().getTypeName()
              + " "
              + method.getName()
              + parameters(method);
      facts.add("has " + signature);
      if (open && Modifier.isAbstract(method.getModifiers())) {
        facts.add(OBLIGATION.stripLeading() + signature);
      }
    }
    return facts.stream()
        .map(fact -> type.getName() + " " + fact.replaceAll("\\bjava\\.(lang|util)\\.", ""))
        .toList();
  }

  /** Inherited ones count, so that a method may move to a supertype. */
  private static List<Method> methods(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .distinct()
        .filter(method -> offered(method) && !method.isSynthetic())
        .filter(
            method ->
                method.getDeclaringClass().getName().startsWith("meb.")
                    || Modifier.isAbstract(method.getModifiers()))
        .filter(method -> !Set.of("equals", "hashCode", "toString").contains(method.getName()))
        .toList();
  }

  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .flatMap(
            parent ->
                parent instanceof Class<?> plain
                    ? Stream.concat(Stream.of(plain).filter(Signatures::visible), supertypes(plain))
                    : Stream.of(parent));
  }

  private static boolean visible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
  }

  private static boolean offered(Member member) {
    return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static String modifiers(Member member) {
    int shown = member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC);
    return shown == 0 ? "" : Modifier.toString(shown) + " ";
  }

  private static String parameters(Executable member) {
    return Stream.of(member.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", "(", member.isVarArgs() ? " as varargs)" : ")"))
        + Stream.of(member.getGenericExceptionTypes())
            .map(thrown -> " throws " + thrown.getTypeName())
            .collect(Collectors.joining());
  }
}
