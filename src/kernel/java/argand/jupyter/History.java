package argand.jupyter;

import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The code that this kernel has run, for a console's arrow keys. Earlier sessions and outputs are not kept. */
final class History {
    private static final int SESSION = 1;

    /** Line n, which is also a cell's execution count, is at index n - 1. */
    private final List<String> lines = new ArrayList<>();

    synchronized void add(String code) {
        lines.add(code);
    }

    synchronized int lastLine() {
        return lines.size();
    }

    /** The content of a {@code history_reply}. */
    synchronized Map<String, Object> answer(HistoryRequest request) {
        List<List<Object>> entries = matching(request).stream()
                .map(line -> List.<Object>of(
                        SESSION, line, request.includeOutput() ? Arrays.asList(code(line), null) : code(line)))
                .toList();
        return Map.of("status", "ok", "history", entries);
    }

    private List<Integer> matching(HistoryRequest request) {
        List<Integer> all = IntStream.rangeClosed(1, lines.size()).boxed().toList();
        if (request instanceof HistoryRequest.Range range) {
            // Session 0 is the present one, and a range with no stop runs to the end.
            boolean isOurs = range.getSessionIndex() == 0 || range.getSessionIndex() == SESSION;
            return all.stream()
                    .filter(line ->
                            isOurs && line >= range.getStart() && (range.getStop() == 0 || line < range.getStop()))
                    .toList();
        } else if (request instanceof HistoryRequest.Search search) {
            Pattern pattern = glob(search.getPattern() == null ? "*" : search.getPattern());
            return last(
                    search.getMaxReturnLength(),
                    all.stream()
                            .filter(line -> pattern.matcher(code(line)).matches())
                            .filter(line -> !search.filterUnique() || lines.lastIndexOf(code(line)) == line - 1)
                            .toList());
        }
        return last(((HistoryRequest.Tail) request).getMaxReturnLength(), all);
    }

    private String code(int line) {
        return lines.get(line - 1);
    }

    private static List<Integer> last(int most, List<Integer> found) {
        return most > 0 ? found.subList(Math.max(0, found.size() - most), found.size()) : found;
    }

    private static Pattern glob(String pattern) {
        return Pattern.compile(
                pattern.codePoints()
                        .mapToObj(sign ->
                                sign == '*' ? ".*" : sign == '?' ? "." : Pattern.quote(Character.toString(sign)))
                        .collect(Collectors.joining()),
                Pattern.DOTALL);
    }
}
