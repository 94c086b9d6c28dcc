package meb.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import meb.io.format.Formats;
import meb.io.format.Reading;
import meb.io.format.Sheet;
import meb.io.format.Sites;
import meb.io.text.Text;
import meb.io.text.Workbook;
import meb.model.InputException;

/** The bytes of a file or of pasted rows, which can be read in one way and then in another. */
public final class Source {
  private final String place;
  private final String name;
  private final byte[] bytes;

  Source(String place, String name, byte[] bytes) {
    this.place = place;
    this.name = name;
    this.bytes = bytes;
  }

  public static Source pasted(String text) {
    return new Source("the pasted text", "pasted", text.getBytes(UTF_8));
  }

  /** An {@link InputException} names the place, the line and the cause. */
  public Content read(Reading reading) {
    try {
      Sites sites = new Sites(name, reading);
      if (Workbook.isZip(bytes)) {
        Formats.read(Workbook.firstSheet(bytes), sites);
      } else {
        Text text = new Text(bytes);
        if (Formats.isOtherJson(text)) {
          return DocumentJson.parse(text);
        }
        Formats.read(text, sites);
      }
      return new Content.Unsolved(sites.toNetwork(), sites.notes());
    } catch (InputException e) {
      throw e.at(place);
    }
  }

  /** Its columns and first rows, if it is a table of nodes. */
  public Optional<Sheet> sheet() {
    return Workbook.isZip(bytes)
        ? Formats.sheet(Workbook.firstSheet(bytes))
        : Formats.sheet(new Text(bytes));
  }
}
