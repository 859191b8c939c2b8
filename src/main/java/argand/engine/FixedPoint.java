package argand.engine;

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
    static int bitsFor(double spacing) {
        return (Math.max(0, -Math.getExponent(spacing)) + 95) / 32 * 32;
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

    double nearestRe() {
        return nearest(re);
    }

    double nearestIm() {
        return nearest(im);
    }

    private double nearest(BigInteger part) {
        int excess = Math.max(0, part.bitLength() - 62);
        return Math.scalb((double) part.shiftRight(excess).longValue(), excess - bits);
    }
}
