package meb.io.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import meb.io.text.Text;
import meb.model.InputException;
import meb.radio.Wall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteFilesTest {
  private static final List<Wall> CORNER =
      List.of(new Wall(0, 0, 5, 0, 6.9), new Wall(5, 0, 5, 2.5, 6.9));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0,5,0,6.9\n5,0,5,2.5,6.9",
        "# walls\n0 0 5 0 heavy\n\n5 0 5 2.5 6.9\n",
        "Name;Loss (dB);X1;Y1;X2;Y2\nA;6,9;0;0;5;0\nB;6,9;5;0;5;2,5",
        "x1,y1,x2,y2,material\n0,0,5,0,Heavy wall\n5,0,5,2.5,heavy",
        """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": [1, 1]}},
          {"type": "Feature", "properties": {"material": "heavy"},
           "geometry": {"type": "MultiLineString", "coordinates": [[[0, 0], [5, 0], [5, 2.5]]]}}]}\
        """
      })
  void readsWallsAsPeopleSaveThem(String text) {
    assertThat(WallFile.parse(Text.of(text))).isEqualTo(CORNER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0,0,5,0,-3 | line 1: a wall's loss cannot be negative
          0,0,5,0 | neither a loss nor a material
          0,0,5,0,paper | glass, light, heavy or concrete
          0,0,five,0,3 | x2 must be a number
          x1,y1,x2,y2,loss | no walls
          {"type": "LineString", "coordinates": [[0, 0], [1, 1]]} | needs a property
          """)
  void namesWhatIsWrongWithWalls(String text, String cause) {
    assertThatThrownBy(() -> WallFile.parse(Text.of(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void stopsAtTheWallThatIsTooMany() {
    assertThatThrownBy(() -> WallFile.parse(Text.of("0,0,5,0,3\n".repeat(20_000))))
        .hasMessage("line 10001: there can be at most 10,000 walls");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"sensitivity": -95, "levels": []} | no levels
          {"sensitivity": -95} | no levels
          {"levels": [{"dBm": 0, "mW": 1}]} | sensitivity is missing
          {"sensitivity": 95, "levels": [{"dBm": 0, "mW": 1}]} | from -200 to 0 dBm
          {"sensitivity": -95, "levels": [{"dBm": 0, "mW": -1}]} | more than 0 mW
          {"sensitivity": -95, "levels": [{"dBm": 0, "mW": 1}, {"dBm": -5, "mW": 2}]} | draws less
          """)
  void namesWhatIsWrongWithARadio(String text, String cause) {
    assertThatThrownBy(() -> RadioJson.parse(Text.of(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
