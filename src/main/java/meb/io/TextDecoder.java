package meb.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import meb.model.InputException;

/** Turns a file's bytes into text: UTF-8, UTF-16 or Windows-1252, with or without a mark. */
final class TextDecoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextDecoder() {}

  static String decode(byte[] bytes) {
    String text = decodeAsMarked(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new InputException("this is a binary file, not text");
    }
    String content = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    if (content.isBlank()) {
      throw new InputException("the file is empty");
    }
    return content;
  }

  private static String decodeAsMarked(byte[] bytes) {
    if (bytes.length >= 2) {
      int mark = ByteBuffer.wrap(bytes).getChar();
      if (mark == 0xFEFF || mark == 0xFFFE) {
        return new String(bytes, UTF_16);
      }
    }
    if (bytes.length >= 4
        && (bytes[0] == 0) != (bytes[1] == 0)
        && (bytes[0] == 0) == (bytes[2] == 0)
        && (bytes[1] == 0) == (bytes[3] == 0)) {
      return new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
