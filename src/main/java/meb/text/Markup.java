package meb.text;

/** Keeps users' text as text in XML and HTML. */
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
}
