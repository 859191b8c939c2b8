package argand.internal.progress;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            $\\dfrac{-b \\pm \\sqrt{b^2 - 4ac}}{2a}$ @ (−b ± √(b² − 4ac))/(2a)
            $\\frac14$ of $e^{i\\pi}$ @ 1/4 of e^(iπ)
            \\(\\left| \\bar{z} \\right| \\leqslant 90^\\circ\\) @ | conj(z) | ≤ 90°
            $n$ in $\\mathbb{N}$ @ n in N
            $P(\\text{north}) \\ne \\sin\\theta$ @ P(north) ≠ sin θ
            $\\{1, 2\\}$ costs \\$2 @ {1, 2} costs $2
            `a * b * c $x$` is *not* 2 * 3 * 4 @ a * b * c $x$ is not 2 * 3 * 4
            See ![a map](map.png) and [this](a.ipynb)&emsp;<b>now</b> @ See [a picture] and this now
            """)
    void markupBecomesWhatItStandsFor(String markdown, String text) {
        assertThat(PlainText.of(markdown)).isEqualTo(text);
    }
}
