package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComplexTest {
    @Test
    void knowsTheLessonsValues() {
        assertThat(Complex.I.times(Complex.I)).isEqualTo(Complex.of(-1, 0));
        assertThat(Complex.of(1, 2).times(Complex.of(3, 5))).hasToString("-7 + 11i");
        assertThat(Complex.of(3, 4).abs()).isEqualTo(5);
        assertThat(Complex.of(0.284, -0.015).rounded(2)).isEqualTo(Complex.of(0.28, -0.02));
    }

    @Test
    void negativeZeroEqualsZero() {
        assertThat(Complex.of(-0.0, -0.0)).isEqualTo(Complex.ZERO).hasSameHashCodeAs(Complex.ZERO);
    }

    @ParameterizedTest
    @CsvSource({"0,0,0", "0,1,i", "0,-1,-i", "2,-1,2 - i", "0,2.5,2.5i", "1e-7,2e20,1e-7 + 2e20i", "2090918,0,2090918"})
    void printsAsAMathematicianWrites(double re, double im, String text) {
        assertThat(Complex.of(re, im)).hasToString(text);
    }

    @Test
    void survivesExtremes() {
        assertThat(Complex.of(3e200, 4e200).abs()).isCloseTo(5e200, within(1e186));
        assertThat(Complex.of(1e-200, 1e-200).dividedBy(Complex.of(1e-200, 1e-200)))
                .isEqualTo(Complex.ONE);
        assertThat(Complex.ONE.dividedBy(Complex.ZERO).isFinite()).isFalse();
    }

    @Provide
    Arbitrary<Complex> numbers() {
        Arbitrary<Double> part = Arbitraries.doubles().between(-1e6, 1e6).ofScale(9);
        return Combinators.combine(part, part).as(Complex::of);
    }

    @Property(seed = "1")
    void agreesWithCommonsNumbers(@ForAll("numbers") Complex a, @ForAll("numbers") Complex b) {
        var x = org.apache.commons.numbers.complex.Complex.ofCartesian(a.re(), a.im());
        var y = org.apache.commons.numbers.complex.Complex.ofCartesian(b.re(), b.im());
        assertClose(a.plus(b), x.add(y));
        assertClose(a.minus(b), x.subtract(y));
        assertClose(a.times(b), x.multiply(y));
        assertClose(a.squared(), x.multiply(x));
        assertClose(a.conjugate(), x.conj());
        assertClose(Complex.polar(a.abs(), a.arg()), x);
        assertThat(a.abs()).isCloseTo(x.abs(), within(1e-15 * x.abs()));
        if (!b.equals(Complex.ZERO)) {
            assertClose(a.dividedBy(b), x.divide(y));
        }
    }

    private static void assertClose(Complex ours, org.apache.commons.numbers.complex.Complex theirs) {
        assertThat(Math.hypot(ours.re() - theirs.getReal(), ours.im() - theirs.getImaginary()))
                .isLessThanOrEqualTo(1e-14 * theirs.abs());
    }
}
