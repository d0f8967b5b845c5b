package org.greedyfw.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Presents text as UTF-8 with no byte-order mark. */
final class Utf8 {
  private Utf8() {}

  /** Transcodes UTF-16, which a mark or the zero bytes of ASCII characters give away. */
  static InputStream of(InputStream bytes, byte[] head) throws IOException {
    if (startsWith(head, 0xef, 0xbb, 0xbf)) {
      bytes.readNBytes(3);
    } else if (startsWith(head, 0xff, 0xfe) || startsWith(head, 0xfe, 0xff)) {
      return new Transcoder(bytes, StandardCharsets.UTF_16);
    } else if (head.length >= 4
        && (head[0] == 0) != (head[1] == 0)
        && (head[0] == 0) == (head[2] == 0)
        && (head[1] == 0) == (head[3] == 0)) {
      return new Transcoder(
          bytes, head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    return bytes;
  }

  private static boolean startsWith(byte[] head, int... mark) {
    return head.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> head[i] == (byte) mark[i]);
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
