package argand.internal.notebook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Copies JSON with each long string cut short. Nearly all of a notebook is pictures, which a JSON parser would be slow to read, and
 * would have to hold whole.
 */
final class Skimmer {
    private static final int LONGEST_STRING = 16_000;
    private static final int MAX_KEPT_BYTES = 8_000_000;
    private static final int MAX_NESTING = 100;
    /** The longest escape is a backslash, a u and four digits. */
    private static final int LONGEST_ESCAPE = 6;

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private boolean inString;
    private boolean escaping;
    private boolean cutting;
    /** The bytes of this string so far, and how many there were at its last backslash. */
    private long length;

    private long lastBackslash;
    private int nesting;

    private Skimmer() {}

    static byte[] skim(InputStream json) throws IOException {
        Skimmer skimmer = new Skimmer();
        byte[] block = new byte[1 << 16];
        for (int size = json.read(block); size >= 0; size = json.read(block)) {
            skimmer.take(block, size);
            if (skimmer.kept.size() > MAX_KEPT_BYTES || skimmer.nesting > MAX_NESTING) {
                throw new IOException("it is too large");
            }
        }
        if (skimmer.nesting > 0) {
            throw new IOException("it is cut off");
        }
        return skimmer.kept.toByteArray();
    }

    /** What is kept is moved to the front of the block. */
    private void take(byte[] block, int size) {
        int used = 0;
        for (int i = 0; i < size; i++) {
            if (cutting && !escaping) {
                i = nextQuoteOrBackslash(block, i, size);
            }
            if (i < size && keeps(block[i])) {
                block[used++] = block[i];
            }
        }
        kept.write(block, 0, used);
    }

    private static int nextQuoteOrBackslash(byte[] block, int from, int size) {
        for (int i = from; i < size; i++) {
            if (block[i] == '"' || block[i] == '\\') {
                return i;
            }
        }
        return size;
    }

    private boolean keeps(byte next) {
        if (next == '"' && !escaping) {
            inString = !inString;
            cutting = false;
            length = 0;
            lastBackslash = 0;
        } else if (inString) {
            // A cut falls before a plain ASCII character, and so never inside an escape or a longer character.
            cutting |= ++length > LONGEST_STRING && length - lastBackslash >= LONGEST_ESCAPE && next > 0;
            escaping = next == '\\' && !escaping;
            lastBackslash = next == '\\' ? length : lastBackslash;
        } else {
            nesting += next == '{' || next == '[' ? 1 : next == '}' || next == ']' ? -1 : 0;
        }
        return !cutting;
    }
}
