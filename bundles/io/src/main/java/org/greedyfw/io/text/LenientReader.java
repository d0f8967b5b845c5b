package org.greedyfw.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.greedyfw.api.io.Source;

/** Decodes a file as {@link Lines} does, for the formats that do not go by lines. */
public final class LenientReader extends Reader {
  private final InputStream in;
  private final Runnable onStrayByte;
  private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(Head.BYTES).flip();
  private final CharBuffer characters = CharBuffer.allocate(Head.BYTES).flip();
  private boolean begun;
  private boolean strayed;

  private LenientReader(InputStream in, Runnable onStrayByte) {
    this.in = in;
    this.onStrayByte = onStrayByte;
  }

  /** The whole file. */
  public static Reader of(Source source) {
    return new LenientReader(
        Utf8.of(source.stream(), source),
        () -> source.note("the text is not UTF-8 and is read as windows-1252 (see --encoding)"));
  }

  /** The head of a file. */
  public static String head(Source source) {
    try {
      byte[] bytes = Utf8.of(new ByteArrayInputStream(source.head()), source).readAllBytes();
      String text = new String(bytes, StandardCharsets.UTF_8);
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!characters.hasRemaining()) {
      if (!fill()) {
        return -1;
      }
    }
    int count = Math.min(length, characters.remaining());
    characters.get(target, offset, count);
    return count;
  }

  /** The source closes the stream. */
  @Override
  public void close() {}

  private boolean fill() throws IOException {
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    bytes.position(bytes.position() + count).flip();
    if (!bytes.hasRemaining()) {
      return false;
    }
    characters.clear();
    while (decoder.reset().decode(bytes, characters, count == 0).isError()) {
      characters.put(Utf8.western(bytes.get()));
      if (!strayed) {
        strayed = true;
        onStrayByte.run();
      }
    }
    characters.flip();
    if (!begun && characters.hasRemaining() && characters.get(0) == '\uFEFF') {
      characters.get();
    }
    begun = true;
    return true;
  }
}
