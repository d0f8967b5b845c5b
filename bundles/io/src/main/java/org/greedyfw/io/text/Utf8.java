package org.greedyfw.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greedyfw.api.InputException;
import org.greedyfw.api.io.Source;

/** Presents text as UTF-8. */
final class Utf8 {
  private Utf8() {}

  /** Transcodes the bytes, if they are in another encoding. */
  static InputStream of(InputStream bytes, Source source) {
    Charset charset = charset(source);
    return charset.equals(StandardCharsets.UTF_8) ? bytes : new Transcoder(bytes, charset);
  }

  /** Decodes UTF-8, and takes any byte that is not part of it from Windows' Western code page. */
  static String decodeMixed(byte[] bytes, int from, int to) {

    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    while (decoder.decode(in, out, true).isError()) {
      out.put(western(in.get()));
    }
    return out.flip().toString();
  }

  /** The five bytes that the code page lacks must stay apart, or two names could merge. */
  static char western(byte stray) {
    char letter = new String(new byte[] {stray}, Charset.forName("windows-1252")).charAt(0);
    return letter == '\uFFFD' ? (char) (stray & 0xff) : letter;
  }

  /**
   * A mark decides, then the user, then what XML declares or the zero bytes that ASCII has in
   * UTF-16.
   */
  private static Charset charset(Source source) {
    byte[] head = source.head();
    if (startsWith(head, 0xef, 0xbb, 0xbf)) {
      return StandardCharsets.UTF_8;
    }
    if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(head, 0xff, 0xfe) || startsWith(head, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    Optional<String> given = source.options().find(TextOptions.ENCODING);
    if (given.isPresent()) {
      try {
        return Charset.forName(given.get());
      } catch (IllegalArgumentException e) {
        throw new InputException("--encoding " + given.get() + " is not a known character set", e);
      }
    }
    if (head.length >= 4
        && (head[0] == 0) != (head[1] == 0)
        && (head[0] == 0) == (head[2] == 0)
        && (head[1] == 0) == (head[3] == 0)) {
      return head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return startsWith(head, '<', '?') ? declared(head) : StandardCharsets.UTF_8;
  }

  /** A declaration that can be read as ASCII is not in UTF-16, whatever it says. */
  private static Charset declared(byte[] head) {
    Matcher name =
        Pattern.compile("<\\?xml[^>]*encoding=[\"'](?!(?i)utf)([A-Za-z][\\w-]*)")
            .matcher(new String(head, StandardCharsets.ISO_8859_1));
    return name.lookingAt() && Charset.isSupported(name.group(1))
        ? Charset.forName(name.group(1))
        : StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == head.length || head[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static final class Transcoder extends InputStream {
    private final Reader reader;
    private final char[] characters = new char[8192];
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    Transcoder(InputStream bytes, Charset charset) {
      reader = new InputStreamReader(bytes, charset);
    }

    @Override
    public int read() throws IOException {
      return fill() ? encoded.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, encoded.remaining());
      encoded.get(target, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      if (!encoded.hasRemaining()) {
        int count = Math.max(0, reader.read(characters, 0, characters.length - 1));
        if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
          count += Math.max(0, reader.read(characters, count, 1));
        }
        encoded = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
      }
      return encoded.hasRemaining();
    }
  }
}
