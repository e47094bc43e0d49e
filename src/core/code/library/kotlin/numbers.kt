package kotlin

import java.math.BigDecimal
import java.math.BigInteger
import java.math.RoundingMode

inline fun Double.isNaN(): Boolean = java.lang.Double.isNaN(this)
inline fun Double.isInfinite(): Boolean = java.lang.Double.isInfinite(this)
inline fun Double.isFinite(): Boolean = !isNaN() && !isInfinite()
inline fun Double.toBits(): Long = java.lang.Double.doubleToLongBits(this)
inline fun Float.isNaN(): Boolean = toDouble().isNaN()
inline fun Float.isInfinite(): Boolean = toDouble().isInfinite()
inline fun Float.isFinite(): Boolean = toDouble().isFinite()
inline fun Float.toBits(): Int = java.lang.Float.floatToIntBits(this)
inline fun Int.mod(other: Int): Int = Math.floorMod(this, other)
inline fun Long.mod(other: Long): Long = Math.floorMod(this, other)
inline fun Long.mod(other: Int): Int = mod(other.toLong()).toInt()

inline fun Double.mod(other: Double): Double =
    (this % other).let { if (it != 0.0 && it < 0 != other < 0) it + other else it }

inline fun Int.floorDiv(other: Int): Int = Math.floorDiv(this, other)
inline fun Long.floorDiv(other: Long): Long = Math.floorDiv(this, other)
inline fun Int.countOneBits(): Int = Integer.bitCount(this)
inline fun Long.countOneBits(): Int = java.lang.Long.bitCount(this)
inline infix fun Byte.and(other: Byte): Byte = (toInt() and other.toInt()).toByte()
inline infix fun Byte.or(other: Byte): Byte = (toInt() or other.toInt()).toByte()
inline infix fun Byte.xor(other: Byte): Byte = (toInt() xor other.toInt()).toByte()

inline fun Int.toBigDecimal(): BigDecimal = BigDecimal.valueOf(toLong())
inline fun Long.toBigDecimal(): BigDecimal = BigDecimal.valueOf(this)
inline fun Float.toBigDecimal(): BigDecimal = BigDecimal(toString())
inline fun Double.toBigDecimal(): BigDecimal = BigDecimal(toString())
inline fun BigInteger.toBigDecimal(): BigDecimal = BigDecimal(this)
inline fun Int.toBigInteger(): BigInteger = BigInteger.valueOf(toLong())
inline fun Long.toBigInteger(): BigInteger = BigInteger.valueOf(this)
inline operator fun BigDecimal.plus(other: BigDecimal): BigDecimal = add(other)
inline operator fun BigDecimal.minus(other: BigDecimal): BigDecimal = subtract(other)
inline operator fun BigDecimal.times(other: BigDecimal): BigDecimal = multiply(other)
inline operator fun BigDecimal.div(other: BigDecimal): BigDecimal = divide(other, RoundingMode.HALF_EVEN)
inline operator fun BigDecimal.rem(other: BigDecimal): BigDecimal = remainder(other)
inline operator fun BigDecimal.unaryMinus(): BigDecimal = negate()
inline operator fun BigInteger.plus(other: BigInteger): BigInteger = add(other)
inline operator fun BigInteger.minus(other: BigInteger): BigInteger = subtract(other)
inline operator fun BigInteger.times(other: BigInteger): BigInteger = multiply(other)
inline operator fun BigInteger.div(other: BigInteger): BigInteger = divide(other)
inline operator fun BigInteger.rem(other: BigInteger): BigInteger = remainder(other)
inline operator fun BigInteger.unaryMinus(): BigInteger = negate()

value class UByte internal constructor(internal val data: Byte) : Comparable<UByte> {
    fun toInt(): Int = data.toInt() and 0xFF
    fun toLong(): Long = toInt().toLong()
    fun toByte(): Byte = data
    fun toUInt(): UInt = UInt(toInt())
    fun toString(radix: Int): String = toInt().toString(radix)
    override fun compareTo(other: UByte): Int = toInt().compareTo(other.toInt())
    override fun toString(): String = toInt().toString()
}

value class UShort internal constructor(internal val data: Short) : Comparable<UShort> {
    fun toInt(): Int = data.toInt() and 0xFFFF
    fun toLong(): Long = toInt().toLong()
    override fun compareTo(other: UShort): Int = toInt().compareTo(other.toInt())
    override fun toString(): String = toInt().toString()
}

value class UInt internal constructor(internal val data: Int) : Comparable<UInt> {
    fun toInt(): Int = data
    fun toLong(): Long = data.toLong() and 0xFFFFFFFFL
    fun toULong(): ULong = ULong(toLong())
    fun toDouble(): Double = toLong().toDouble()
    fun toString(radix: Int): String = toLong().toString(radix)
    operator fun plus(other: UInt): UInt = UInt(data + other.data)
    operator fun minus(other: UInt): UInt = UInt(data - other.data)
    operator fun times(other: UInt): UInt = UInt(data * other.data)
    operator fun div(other: UInt): UInt = (toLong() / other.toLong()).toUInt()
    operator fun rem(other: UInt): UInt = (toLong() % other.toLong()).toUInt()
    operator fun inc(): UInt = UInt(data + 1)
    infix fun and(other: UInt): UInt = UInt(data and other.data)
    infix fun or(other: UInt): UInt = UInt(data or other.data)
    infix fun shl(bitCount: Int): UInt = UInt(data shl bitCount)
    infix fun shr(bitCount: Int): UInt = UInt(data ushr bitCount)
    override fun compareTo(other: UInt): Int = toLong().compareTo(other.toLong())
    override fun toString(): String = toLong().toString()

    companion object {
        val MIN_VALUE: UInt get() = UInt(0)
        val MAX_VALUE: UInt get() = UInt(-1)
    }
}

value class ULong internal constructor(internal val data: Long) : Comparable<ULong> {
    fun toInt(): Int = data.toInt()
    fun toLong(): Long = data
    fun toString(radix: Int): String = java.lang.Long.toUnsignedString(data, radix)
    operator fun plus(other: ULong): ULong = ULong(data + other.data)
    operator fun minus(other: ULong): ULong = ULong(data - other.data)
    operator fun times(other: ULong): ULong = ULong(data * other.data)
    override fun compareTo(other: ULong): Int = (data xor Long.MIN_VALUE).compareTo(other.data xor Long.MIN_VALUE)
    override fun toString(): String = toString(10)

    companion object {
        val MIN_VALUE: ULong get() = ULong(0)
        val MAX_VALUE: ULong get() = ULong(-1)
    }
}

internal fun unsignedInt(value: Long): UInt = UInt(value.toInt())
internal fun unsignedLong(value: Long): ULong = ULong(value)
inline fun Byte.toUByte(): UByte = UByte(this)
inline fun Int.toUByte(): UByte = UByte(toByte())
inline fun Int.toUShort(): UShort = UShort(toShort())
inline fun Int.toUInt(): UInt = UInt(this)
inline fun Int.toULong(): ULong = ULong(toLong())
inline fun Long.toUInt(): UInt = UInt(toInt())
inline fun Long.toULong(): ULong = ULong(this)
