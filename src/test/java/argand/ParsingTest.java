package argand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import argand.internal.format.KfrLocation;
import argand.internal.format.LocationFile;
import argand.internal.format.PaletteText;
import argand.internal.format.Place;
import argand.internal.format.PngLocation;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "−0.75 + 0.1i|-0.75|0.1",
                "–0.75 — 0.1i|-0.75|-0.1",
                "i|0|1",
                "-i|0|-1",
                "3i|0|3",
                "+ .5|0.5|0",
                "0.1i - 0.75|-0.75|0.1",
                "1+2j|1|2",
                "(1-2J)|1|-2",
                "(0.28, 0.01)|0.28|0.01",
                "[−1; 2]|-1|2",
                "0.28,0.01|0.28|0.01",
                "(0, 28)|0|28",
                "(0,-1)|0|-1",
                "(1,0)|1|0",
                "(-0.745,1)|-0.745|1",
                "(0,2.5)|0|2.5",
                "1.5E-7|1.5e-7|0",
                "2×10^-5|2e-5|0",
                "2 x 10⁻⁵ i|0|2e-5",
                "10^(-3) + 2*i|0.001|2",
                "1e-7-1e-7i|1e-7|-1e-7",
                "1 + -2i|1|-2",
                "−0.743 643 887 037 + 0.131\u202F825\u20099i|-0.743643887037|0.1318259",
                "1 000 000|1e6|0",
                "\u00A00.28\u00A0+\u00A00.01\u00A0𝑖\u200B|0.28|0.01",
                "1 + i0.5|1|0.5"
            })
    void readsNumbersAsPeopleWriteThem(String text, double re, double im) {
        assertThat(Complex.parse(text)).isEqualTo(Complex.of(re, im));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5|the comma is ambiguous",
                "0,28 + 0,01i|the comma is ambiguous",
                "(0,28; 0,01)|the comma is ambiguous",
                "''|a number is missing",
                "1 + 2|is an i missing",
                "i + i|two imaginary parts",
                "1 +|ends too soon",
                "0.28 0.01|\"0.01\" is not expected",
                "-0.745 1|the space is ambiguous",
                "-0.745 1i|the space is ambiguous",
                "0.7453 12|the space is ambiguous",
                "0.5 3i|\"3i\" is not expected",
                "1.2.3|is not expected",
                "NaN|is not expected",
                "2²|is not expected",
                "1e999999999|the exponent must be between",
                "1e400|between -1.8e308 and 1.8e308"
            })
    void refusesWhatIsUnclearAndSaysWhy(String text, String cause) {
        assertThatThrownBy(() -> Complex.parse(text))
                .isInstanceOf(NumberFormatException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(0,28)|0.28|(0, 28)",
                "0,28|0.28|(0, 28)",
                "[ −0,75 ]|-0.75|(-0, 75)",
                "(1,5e-7)|1.5e-7|(1, 5e-7)",
                "(1 000,5)|1 000.5|(1 000, 5)",
                "(1.000,5)|1000.5|(1.000, 5)",
                "(1,000.5)|1000.5|(1, 000.5)"
            })
    void anAmbiguousCommaIsRefusedWithBothReadings(String text, String one, String two) {
        assertThatThrownBy(() -> Complex.parse(text))
                .isInstanceOf(NumberFormatException.class)
                .hasMessageContainingAll("ambiguous", '"' + one + '"', '"' + two + '"');
    }

    @Test
    void aViewKeepsEveryDigitOfAGroupedDecimal() {
        assertThat(View.of("−0.74364 38870 37158 70475 21915", "0", "2×10^-20").centerRe())
                .isEqualByComparingTo("-0.7436438870371587047521915");
    }

    @Property(seed = "9")
    void printingThenParsingIsTheIdentity(@ForAll long seed) {
        Random random = new Random(seed);
        DoubleSupplier part = () ->
                random.nextBoolean() ? random.nextInt(5) - 2 : Double.longBitsToDouble(random.nextLong() & ~(1L << 52));
        Complex z = Complex.of(part.getAsDouble(), part.getAsDouble());
        assertThat(Complex.parse(z.toString())).isEqualTo(z);

        BigDecimal re = new BigDecimal(new BigInteger(900, random), 271);
        View view = View.of(re, re.negate(), BigDecimal.valueOf(1 + random.nextInt(1_000_000), random.nextInt(300)))
                .pixels(1 + random.nextInt(999), 7);
        Location place = Location.of(Fractal.mandelbrot(), view);
        Place numbers = place.place();
        assertThat(Location.from(KfrLocation.parse(KfrLocation.text(numbers)))).isEqualTo(place);
        assertThat(Location.from(PngLocation.parse(PngLocation.text(numbers)))).isEqualTo(place);
    }

    @Provide
    Arbitrary<String> nonsense() {
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.of(
                        "0",
                        "1",
                        "999999999",
                        "1".repeat(3000),
                        ".",
                        "e",
                        "e-9999",
                        "i",
                        "-",
                        "−",
                        "+",
                        " ",
                        " 000",
                        ",",
                        ";",
                        "(",
                        ")",
                        "×10^",
                        "⁻",
                        "٣",
                        "#",
                        "#fff",
                        "\n",
                        "Re: ",
                        "\nIm: 0\nZoom: ",
                        "\nIterations: 9",
                        "Re: 0\nIm: 0\nIterations: 9\nZoom: 1",
                        "Format: 1\n"),
                Arbitraries.strings().ofMaxLength(2));
        return piece.list().ofMaxSize(9).map(pieces -> String.join("", pieces));
    }

    @Property(seed = "10", tries = 4000)
    void noTextMakesAParserThrowAnythingButItsOwnError(@ForAll("nonsense") String text) {
        List<Consumer<String>> parsers = List.of(
                Complex::parse,
                part -> View.of(part, "0", "1"),
                part -> View.of("0", "0", part),
                Palette::parse,
                PaletteText::map,
                kfr -> Location.from(LocationFile.parse(kfr)),
                toml -> Location.from(LocationFile.parse("[location]\nzoom = " + toml)),
                png -> Location.from(PngLocation.parse(png)));
        for (Consumer<String> parser : parsers) {
            Throwable thrown = catchThrowable(() -> parser.accept(text));
            if (thrown != null) {
                assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
                assertThat(thrown.getStackTrace()[0].getClassName()).startsWith("argand.");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", " ", "1 ", "123 ", "-", "(", "0.1e", "²", "\n", "a:"})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aMegabyteOfOneThingIsRefused(String unit) {
        for (int length : new int[] {9_999, 1_000_000}) {
            String text = unit.repeat(length / unit.length()) + "?";
            for (Consumer<String> parser : List.<Consumer<String>>of(
                    Complex::parse, Palette::parse, map -> Palette.of(PaletteText.map(map)), KfrLocation::parse)) {
                assertThatThrownBy(() -> parser.accept(text)).isInstanceOf(IllegalArgumentException.class);
            }
        }
    }
}
