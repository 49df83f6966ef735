package io.github.arcless;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.arcless.convert.PathJob;
import io.github.arcless.convert.Settings;
import io.github.arcless.convert.Tally;
import io.github.arcless.io.JavaNames;
import io.github.arcless.path.AccuracyException;
import io.github.arcless.path.PathSyntaxException;
import io.github.arcless.syntax.Warnings;
import io.github.arcless.text.Characters;
import io.github.arcless.text.CopyingSplice;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Converts a stream with one path a line, holding one line at a time. */
final class LineConverter {
  private static final int BLOCK = 1 << 16;

  private final Settings settings;
  private final Tally tally = new Tally();
  private final List<Diagnostic> errors = new ArrayList<>();
  private long errorCount;
  private long line = 1;
  private boolean changed;

  LineConverter(Settings settings) {
    this.settings = settings;
  }

  Report convert(InputStream in, OutputStream out) throws IOException {
    settings.accuracy().checkPrecision(0);
    Peeked whole = new Peeked(in);
    Charset wide = Characters.utf16(whole.head);
    // Latin-1 carries the bytes of any 8-bit encoding through unchanged.
    Charset carrier = wide == null ? ISO_8859_1 : wide;
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, carrier), BLOCK);
    try {
      split(
          new InputStreamReader(whole, carrier.newDecoder()),
          writer,
          wide == null ? ISO_8859_1 : UTF_8);
    } catch (CharacterCodingException e) {
      throw new IOException("the input starts as UTF-16, but is not valid UTF-16", e);
    }
    writer.flush();
    return new Report(changed, tally, errors, errorCount, 0, null);
  }

  /** {@link java.io.BufferedReader} would drop each line's own ending, and has no limit. */
  private void split(Reader reader, Writer writer, Charset toBytes) throws IOException {
    char[] block = new char[BLOCK];
    StringBuilder pending = new StringBuilder();
    char ending = 0;
    for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
      int start = 0;
      for (int at = 0; at < count; at++) {
        char c = block[at];
        if (c == '\n' || c == '\r') {
          String text = pending.append(block, start, at - start).toString();
          writer.append(convertLine(text, toBytes)).append(c);
          line += c == '\n' && ending == '\r' && text.isEmpty() ? 0 : 1;
          ending = c;
          pending.setLength(0);
          start = at + 1;
        }
      }
      checkLength(pending.append(block, start, count - start).length());
      writer.flush(); // The next read may wait for someone who waits for these lines.
    }
    writer.append(convertLine(pending.toString(), toBytes));
  }

  private void checkLength(int length) throws IOException {
    if (length > settings.maxSize()) {
      throw new IOException(
          JavaNames.addTo("line " + line + " exceeds " + settings.describeMaxSize()));
    }
  }

  private String convertLine(String text, Charset toBytes) throws IOException {
    checkLength(text.length());
    byte[] bytes = text.getBytes(toBytes);
    PathJob job =
        new PathJob(bytes, line == 1 ? Characters.markLength(bytes) : 0, bytes.length, settings);
    CopyingSplice copy = new CopyingSplice(bytes);
    try {
      job.rewrite(copy);
      job.tally().checkPieces(settings.accuracy());
    } catch (PathSyntaxException e) {
      fail(e.offset(), e.reason());
      return text;
    } catch (AccuracyException e) {
      fail(e.offset(), e.reason());
      return text;
    }
    tally.add(job.tally(), 1);
    String converted = new String(copy.toByteArray(), toBytes);
    changed = changed || !converted.equals(text);
    return converted;
  }

  private void fail(int offset, String message) {
    if (errorCount++ < Warnings.KEPT) {
      errors.add(
          new Diagnostic(
              Diagnostic.Severity.ERROR,
              (int) Math.min(line, Integer.MAX_VALUE),
              offset + 1,
              message));
    }
  }

  /** A stream whose first two bytes have been seen. It never waits while it has bytes to give. */
  private static final class Peeked extends PushbackInputStream {
    final byte[] head;

    Peeked(InputStream in) throws IOException {
      super(in, 2);
      byte[] bytes = new byte[2];
      int count = Math.max(0, in.read(bytes));
      // A line ending that came alone is a whole line.
      if (count == 1 && bytes[0] != '\n' && bytes[0] != '\r') {
        count += in.readNBytes(bytes, 1, 1);
      }
      head = Arrays.copyOf(bytes, count);
      unread(head);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      return super.read(into, from, pos < buf.length ? Math.min(length, buf.length - pos) : length);
    }
  }
}
