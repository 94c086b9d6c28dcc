package meb.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps users' text as text in LaTeX, under any engine and without any package. */
public final class Latex {
  /** What pdfLaTeX reads from UTF-8 by itself, as tried with TeX Live 2022. */
  private static final Pattern KNOWN_TO_PDFLATEX =
      Pattern.compile(
          "[ -~\\xA0-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žƒǄ-ǔǢǣǦ-ǫǰǴǵȘ-țȲȳḂḃḍḞ-ḡḥḰḱḷṃṅṇṛṣṭẎ-ẑẞỲỳ"
              + "‐-‖‘-‚“-„†-•…‰‹›€℃№™←-↓]");

  /** LaTeX's default font encoding lacks these. */
  private static final String ONLY_IN_T1 = "\"«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ‚„‹›";

  private static final Map<String, String> MATHEMATICS = mathematics();

  private static final String DEFINITION =
      """
      % pdfLaTeX has no letters for some of this text, and prints each one's Unicode number in a box.
      % LuaLaTeX and XeLaTeX print the letters, given a font that has them (see the package fontspec).
      \\providecommand\\mebcode[2]{{\\fboxsep0.03em\\fboxrule0.03em\\fontsize{0.42em}{0.36em}\\selectfont
        \\fbox{\\vbox{\\lineskip0.1em\\hbox{#1}\\hbox{#2}}}}}%
      \\providecommand\\mebchar[3]{\\ifdefined\\Umathchar
        \\iffontchar\\font"#2#3 #1\\else\\mebcode{#2}{#3}\\fi\\else\\mebcode{#2}{#3}\\fi}%
      """;

  private Latex() {}

  /** Escapes what LaTeX would take for a command, a ligature or a row's option, or cannot set. */
  public static String escape(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\p{Cc}\\p{Cs}\\h]", " ")
        .codePoints()
        .mapToObj(code -> character(Character.toString(code)))
        .collect(Collectors.joining())
        .replaceAll("([,'])(?=\\1)", "$1{}");
  }

  /** Puts in front of escaped text the definition that it needs, if it needs any. */
  public static String withDefinitions(String latex) {
    return latex.contains("\\mebchar{") ? DEFINITION + latex : latex;
  }

  private static String character(String character) {
    return switch (character) {
      case "&", "%", "$", "#", "_", "{", "}" -> "\\" + character;
      case "[", "]", "*", "-", "`" -> "{" + character + "}";
      case "\\" -> "\\textbackslash{}";
      case "~" -> "\\textasciitilde{}";
      case "^" -> "\\textasciicircum{}";
      case "<" -> "\\textless{}";
      case ">" -> "\\textgreater{}";
      case "|" -> "\\textbar{}";
      default -> letter(character);
    };
  }

  private static String letter(String letter) {
    if (ONLY_IN_T1.contains(letter)) {
      return "{\\ifdefined\\Umathchar\\else\\fontencoding{T1}\\selectfont\\fi "
          + (letter.equals("\"") ? "\\textquotedbl" : letter)
          + "}";
    }
    if (KNOWN_TO_PDFLATEX.matcher(letter).matches()) {
      return letter;
    }
    String symbol = MATHEMATICS.get(letter);
    int code = letter.codePointAt(0);
    return symbol != null
        ? "\\ensuremath{" + symbol + "}"
        : String.format(Locale.ROOT, "\\mebchar{%s}{%02X}{%02X}", letter, code >> 8, code & 0xFF);
  }

  private static Map<String, String> mathematics() {
    String table =
        """
        α\\alpha β\\beta γ\\gamma δ\\delta ε\\varepsilon ζ\\zeta η\\eta θ\\theta ι\\iota κ\\kappa
        λ\\lambda μ\\mu ν\\nu ξ\\xi οo π\\pi ρ\\rho ς\\varsigma σ\\sigma τ\\tau υ\\upsilon φ\\varphi
        χ\\chi ψ\\psi ω\\omega Γ\\Gamma Δ\\Delta Θ\\Theta Λ\\Lambda Ξ\\Xi Π\\Pi Σ\\Sigma Φ\\Phi Ψ\\Psi
        Ω\\Omega −- ≤\\leq ≥\\geq ≈\\approx ≠\\neq ∞\\infty ′' ″''
        """;
    Map<String, String> symbols = new HashMap<>();
    List.of(table.strip().split("\\s+", -1))
        .forEach(entry -> symbols.put(entry.substring(0, 1), entry.substring(1)));
    return Map.copyOf(symbols);
  }
}
