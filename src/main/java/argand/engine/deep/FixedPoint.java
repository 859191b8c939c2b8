package argand.engine.deep;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A complex number of any precision, as two integers in units of 2<sup>−bits</sup>. Orbits stay near 0, so they need no
 * exponent, and a shift is far cheaper than the division by which {@code BigDecimal} rounds.
 */
record FixedPoint(BigInteger re, BigInteger im, int bits) {
    static FixedPoint of(BigDecimal re, BigDecimal im, int bits) {
        BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(bits));
        return new FixedPoint(
                re.multiply(unit).toBigInteger(), im.multiply(unit).toBigInteger(), bits);
    }

    /** Enough bits to tell apart points this close, with 64 or more to spare. */
    static int bitsFor(FloatExp spacing) {
        return (Math.max(0, -spacing.exponent()) + 95) / 32 * 32;
    }

    FixedPoint zero() {
        return new FixedPoint(BigInteger.ZERO, BigInteger.ZERO, bits);
    }

    FixedPoint squaredPlus(FixedPoint c) {
        // re² − im² = (re + im)(re − im) saves a multiplication.
        return new FixedPoint(
                re.add(im).multiply(re.subtract(im)).shiftRight(bits).add(c.re),
                re.multiply(im).shiftRight(bits - 1).add(c.im),
                bits);
    }

    FixedPoint minus(FixedPoint other) {
        return new FixedPoint(re.subtract(other.re), im.subtract(other.im), bits);
    }

    /** This number times a / b, rounded only once. */
    FixedPoint timesRatio(FixedPoint a, FixedPoint b) {
        BigInteger topRe = re.multiply(a.re).subtract(im.multiply(a.im));
        BigInteger topIm = re.multiply(a.im).add(im.multiply(a.re));
        BigInteger norm = b.re.pow(2).add(b.im.pow(2));
        return new FixedPoint(
                topRe.multiply(b.re).add(topIm.multiply(b.im)).divide(norm),
                topIm.multiply(b.re).subtract(topRe.multiply(b.im)).divide(norm),
                bits);
    }

    BigDecimal decimalRe() {
        return FloatExp.timesTwoTo(new BigDecimal(re), -bits);
    }

    BigDecimal decimalIm() {
        return FloatExp.timesTwoTo(new BigDecimal(im), -bits);
    }

    /** Each part is rounded by itself, as for a pair of doubles. */
    FloatExp floatExp() {
        int exponent = Math.max(re.bitLength(), im.bitLength()) - bits;
        return FloatExp.of(nearest(re, exponent), nearest(im, exponent), exponent);
    }

    /** |z|² − norm, without the cancelling that doubles would suffer. */
    FloatExp normBeyond(double norm) {
        BigInteger scaledNorm = of(new BigDecimal(norm), BigDecimal.ZERO, 2 * bits).re;
        return new FixedPoint(re.pow(2).add(im.pow(2)).subtract(scaledNorm), BigInteger.ZERO, 2 * bits).floatExp();
    }

    double nearestRe() {
        return nearest(re, 0);
    }

    double nearestIm() {
        return nearest(im, 0);
    }

    private double nearest(BigInteger part, int exponent) {
        int excess = Math.max(0, part.bitLength() - 62);
        return FloatExp.scale((double) part.shiftRight(excess).longValue(), excess - bits - exponent);
    }
}
