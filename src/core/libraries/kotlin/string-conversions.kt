@file:JvmName("StringsKt__StringNumberConversionsKt")
package kotlin.text

import java.math.BigDecimal
import java.math.BigInteger

internal fun validRadix(radix: Int): Int =
    if (radix in 2..36) radix else throw IllegalArgumentException("radix $radix was not in valid range 2..36")

private inline fun <T> unlessMalformed(parse: () -> T): T? =
    try { parse() } catch (malformed: NumberFormatException) { null }

inline fun String.toByte(radix: Int = 10): Byte = java.lang.Byte.parseByte(this, validRadix(radix))
inline fun String.toShort(radix: Int = 10): Short = java.lang.Short.parseShort(this, validRadix(radix))
inline fun String.toInt(radix: Int = 10): Int = Integer.parseInt(this, validRadix(radix))
inline fun String.toLong(radix: Int = 10): Long = java.lang.Long.parseLong(this, validRadix(radix))
inline fun String.toFloat(): Float = java.lang.Float.parseFloat(this)
inline fun String.toDouble(): Double = java.lang.Double.parseDouble(this)
inline fun String.toBigInteger(radix: Int = 10): BigInteger = BigInteger(this, validRadix(radix))
inline fun String.toBigDecimal(): BigDecimal = BigDecimal(this)
fun String.toByteOrNull(radix: Int = 10): Byte? = unlessMalformed { toByte(radix) }
fun String.toShortOrNull(radix: Int = 10): Short? = unlessMalformed { toShort(radix) }
fun String.toIntOrNull(radix: Int = 10): Int? = unlessMalformed { toInt(radix) }
fun String.toLongOrNull(radix: Int = 10): Long? = unlessMalformed { toLong(radix) }
@Part("StringsKt__StringNumberConversionsJVMKt") fun String.toFloatOrNull(): Float? = unlessMalformed { toFloat() }
@Part("StringsKt__StringNumberConversionsJVMKt") fun String.toDoubleOrNull(): Double? = unlessMalformed { toDouble() }
@Part("StringsKt__StringNumberConversionsJVMKt")
fun String.toBigIntegerOrNull(radix: Int = 10): BigInteger? =
    if (startsWith('+')) null else unlessMalformed { toBigInteger(radix) }

@Part("StringsKt__StringNumberConversionsJVMKt")
fun String.toBigDecimalOrNull(): BigDecimal? = unlessMalformed { toBigDecimal() }

@Part("UStringsKt")
fun String.toUIntOrNull(radix: Int = 10): UInt? =
    toLongOrNull(radix)?.takeIf { !startsWith('-') && it <= 0xFFFFFFFFL }?.toUInt()

@Part("UStringsKt")
fun String.toULongOrNull(radix: Int = 10): ULong? =
    unlessMalformed { toBigInteger(radix) }?.takeIf { !startsWith('-') && it.bitLength() <= 64 }?.toLong()?.toULong()

@Part("UStringsKt")
fun String.toUInt(radix: Int = 10): UInt =
    toUIntOrNull(radix) ?: throw NumberFormatException("Invalid number format: '$this'")

@Part("UStringsKt")
fun String.toULong(radix: Int = 10): ULong =
    toULongOrNull(radix) ?: throw NumberFormatException("Invalid number format: '$this'")

inline fun String?.toBoolean(): Boolean = java.lang.Boolean.parseBoolean(this)

@Part("StringsKt__StringsKt")
fun String.toBooleanStrictOrNull(): Boolean? = if (this == "true") true else if (this == "false") false else null

@Part("StringsKt__StringsKt")
fun String.toBooleanStrict(): Boolean =
    requireNotNull(toBooleanStrictOrNull()) { "The string doesn't represent a boolean value: $this" }

inline fun Byte.toString(radix: Int): String = toInt().toString(radix)
inline fun Short.toString(radix: Int): String = toInt().toString(radix)
inline fun Int.toString(radix: Int): String = Integer.toString(this, validRadix(radix))
inline fun Long.toString(radix: Int): String = java.lang.Long.toString(this, validRadix(radix))

@Part("HexExtensionsKt") fun ByteArray.toHexString(): String = joinToString("") { it.toHexString() }
@Part("HexExtensionsKt") fun Byte.toHexString(): String = toUByte().toString(16).padStart(2, '0')
@Part("HexExtensionsKt") fun Int.toHexString(): String = toUInt().toString(16).padStart(8, '0')
@Part("HexExtensionsKt") fun Long.toHexString(): String = toULong().toString(16).padStart(16, '0')

@Part("HexExtensionsKt")
fun String.hexToByteArray(): ByteArray =
    if (matches(Regex("([0-9a-fA-F]{2})*"))) chunked(2).map { it.toInt(16).toByte() }.toByteArray()
    else refuse("hexToByteArray on text that is not pairs of hex digits")
