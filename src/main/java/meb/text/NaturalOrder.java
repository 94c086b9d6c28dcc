package meb.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders texts as people do, with the numbers in them as numbers: net2 comes before net10. */
public final class NaturalOrder {
  private static final Pattern PART = Pattern.compile("(?s)((?:(?<![^=])-)?\\d+(?:\\.\\d+)?)|.");

  private NaturalOrder() {}

  public static int compare(String one, String other) {
    Matcher left = PART.matcher(one);
    Matcher right = PART.matcher(other);
    while (true) {
      boolean moreLeft = left.find();
      boolean moreRight = right.find();
      if (!moreLeft || !moreRight) {
        return moreLeft == moreRight ? one.compareTo(other) : Boolean.compare(moreLeft, moreRight);
      }
      int order = compareParts(left, right);
      if (order != 0) {
        return order;
      }
    }
  }

  private static int compareParts(Matcher left, Matcher right) {
    boolean leftIsText = left.group(1) == null;
    boolean rightIsText = right.group(1) == null;
    if (leftIsText != rightIsText) {
      return Boolean.compare(leftIsText, rightIsText);
    }
    return leftIsText
        ? left.group().compareToIgnoreCase(right.group())
        : new BigDecimal(left.group()).compareTo(new BigDecimal(right.group()));
  }
}
