package argand.jupyter;

import io.github.spencerpark.jupyter.messages.request.HistoryRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        Stream<Integer> all = IntStream.rangeClosed(1, lines.size()).boxed();
        if (request instanceof HistoryRequest.Range range) {
            // Session 0 is the present one, and a range with no stop runs to the end.
            boolean isOurs = range.getSessionIndex() == 0 || range.getSessionIndex() == SESSION;
            int stop = range.getStop() == 0 ? Integer.MAX_VALUE : range.getStop();
            return all.filter(line -> isOurs && range.getStart() <= line && line < stop)
                    .toList();
        } else if (request instanceof HistoryRequest.Search search) {
            String pattern = glob(search.getPattern() == null ? "*" : search.getPattern());
            Stream<Integer> found = all.filter(line -> code(line).matches(pattern))
                    .filter(line -> !search.filterUnique() || lines.lastIndexOf(code(line)) == line - 1);
            return last(search.getMaxReturnLength(), found.toList());
        }
        return last(((HistoryRequest.Tail) request).getMaxReturnLength(), all.toList());
    }

    private String code(int line) {
        return lines.get(line - 1);
    }

    private static List<Integer> last(int most, List<Integer> found) {
        return most > 0 ? found.subList(Math.max(0, found.size() - most), found.size()) : found;
    }

    /** A regular expression in which all is quoted but the two wild cards. */
    private static String glob(String pattern) {
        return "(?s)" + Pattern.quote(pattern).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    }
}
