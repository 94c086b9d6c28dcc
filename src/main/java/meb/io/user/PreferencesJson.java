package meb.io.user;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import meb.io.user.Preferences.Progress;

/** The saved preferences, token by token: setting up Jackson's mapper would delay the window. */
final class PreferencesJson {
  private interface Item<T> {
    T read(JsonParser json) throws IOException;
  }

  private PreferencesJson() {}

  static byte[] write(Preferences preferences) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeBooleanField("dark", preferences.dark());
      json.writeNumberField("width", preferences.width());
      json.writeNumberField("height", preferences.height());
      json.writeBooleanField("maximised", preferences.maximised());
      json.writeArrayFieldStart("recentFiles");
      for (String file : preferences.recentFiles()) {
        json.writeString(file);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("lessons");
      for (Progress lesson : preferences.lessons()) {
        json.writeStartObject();
        json.writeStringField("title", lesson.title());
        json.writeNumberField("pagesDone", lesson.pagesDone());
        json.writeArrayFieldStart("laterPages");
        for (int page : lesson.laterPages()) {
          json.writeNumber(page);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return bytes.toByteArray();
  }

  static Preferences read(Reader text) throws IOException {
    boolean dark = false;
    double width = 0;
    double height = 0;
    boolean maximised = false;
    List<String> recentFiles = List.of();
    List<Progress> lessons = List.of();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      expect(json, JsonToken.START_OBJECT);
      while (json.nextValue() != JsonToken.END_OBJECT) {
        switch (json.currentName()) {
          case "dark" -> dark = json.getBooleanValue();
          case "width" -> width = json.getDoubleValue();
          case "height" -> height = json.getDoubleValue();
          case "maximised" -> maximised = json.getBooleanValue();
          case "recentFiles" -> recentFiles = list(json, PreferencesJson::string);
          case "lessons" -> lessons = list(json, PreferencesJson::progress);
          default -> json.skipChildren();
        }
      }
    }
    return new Preferences(dark, width, height, maximised, recentFiles, lessons);
  }

  private static Progress progress(JsonParser json) throws IOException {
    String title = "";
    int pagesDone = 0;
    List<Integer> laterPages = List.of();
    expect(json, JsonToken.START_OBJECT);
    while (json.nextValue() != JsonToken.END_OBJECT) {
      switch (json.currentName()) {
        case "title" -> title = string(json);
        case "pagesDone" -> pagesDone = json.getIntValue();
        case "laterPages" -> laterPages = list(json, JsonParser::getIntValue);
        default -> json.skipChildren();
      }
    }
    return new Progress(title, pagesDone, laterPages);
  }

  private static <T> List<T> list(JsonParser json, Item<T> item) throws IOException {
    List<T> items = new ArrayList<>();
    expect(json, JsonToken.START_ARRAY);
    while (json.nextToken() != JsonToken.END_ARRAY) {
      items.add(item.read(json));
    }
    return items;
  }

  private static String string(JsonParser json) throws IOException {
    expect(json, JsonToken.VALUE_STRING);
    return json.getText();
  }

  private static void expect(JsonParser json, JsonToken token) throws JsonParseException {
    if (!json.hasToken(token)) {
      throw new JsonParseException(json, "expected " + token);
    }
  }
}
