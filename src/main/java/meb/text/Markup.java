package meb.text;

/** Keeps users' text as text in XML, HTML and LaTeX. */
public final class Markup {
  private Markup() {}

  /** Escapes what would be markup, and replaces the characters that XML forbids. */
  public static String escape(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "\uFFFD")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Escapes what LaTeX would take for a command, a ligature or a row's option. */
  public static String latex(String text) {
    StringBuilder escaped = new StringBuilder();
    for (char character : text.replaceAll("\\p{Cc}", " ").toCharArray()) {
      escaped.append(
          switch (character) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + character;
            case '[', ']', '*', '-', '`' -> "{" + character + "}";
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            default -> String.valueOf(character);
          });
    }
    return escaped.toString();
  }
}
