package kotlin.text

import java.nio.charset.Charset
import java.nio.charset.StandardCharsets
import java.util.Locale

inline val Char.code: Int get() = toInt()

inline fun Char(code: Int): Char =
    if (code in 0..0xFFFF) code.toChar() else throw IllegalArgumentException("Invalid Char code: $code")

inline fun Char.isDigit(): Boolean = Character.isDigit(this)
inline fun Char.isLetter(): Boolean = Character.isLetter(this)
inline fun Char.isLetterOrDigit(): Boolean = Character.isLetterOrDigit(this)
inline fun Char.isUpperCase(): Boolean = Character.isUpperCase(this)
inline fun Char.isLowerCase(): Boolean = Character.isLowerCase(this)
inline fun Char.isJavaIdentifierStart(): Boolean = Character.isJavaIdentifierStart(this)
inline fun Char.isJavaIdentifierPart(): Boolean = Character.isJavaIdentifierPart(this)
inline fun Char.isISOControl(): Boolean = Character.isISOControl(this)
inline fun Char.isHighSurrogate(): Boolean = Character.isHighSurrogate(this)
inline fun Char.isLowSurrogate(): Boolean = Character.isLowSurrogate(this)
inline fun Char.isSurrogate(): Boolean = isHighSurrogate() || isLowSurrogate()
fun Char.isWhitespace(): Boolean = Character.isWhitespace(this) || Character.isSpaceChar(this)
inline fun Char.uppercaseChar(): Char = Character.toUpperCase(this)
inline fun Char.lowercaseChar(): Char = Character.toLowerCase(this)
inline fun Char.titlecaseChar(): Char = Character.toTitleCase(this)
inline fun Char.toUpperCase(): Char = uppercaseChar()
inline fun Char.toLowerCase(): Char = lowercaseChar()
inline fun Char.uppercase(locale: Locale = Locale.ROOT): String = toString().uppercase(locale)
inline fun Char.lowercase(locale: Locale = Locale.ROOT): String = toString().lowercase(locale)

fun Char.titlecase(locale: Locale = Locale.ROOT): String {
    val upper = uppercase(locale)
    return if (upper.length > 1) upper.take(1) + upper.drop(1).lowercase()
        else if (upper != uppercase()) upper else titlecaseChar().toString()
}

fun Char.equals(other: Char, ignoreCase: Boolean = false): Boolean =
    this == other || ignoreCase && uppercaseChar().lowercaseChar() == other.uppercaseChar().lowercaseChar()

inline operator fun Char.plus(other: String): String = "$this$other"
fun Char.digitToIntOrNull(radix: Int = 10): Int? = Character.digit(this, validRadix(radix)).takeIf { it >= 0 }
fun Char.digitToInt(): Int = requireNotNull(digitToIntOrNull()) { "Char $this is not a decimal digit" }

fun Char.digitToInt(radix: Int): Int =
    requireNotNull(digitToIntOrNull(radix)) { "Char $this is not a digit in the given radix=$radix" }

fun Int.digitToChar(): Char =
    if (this in 0..9) '0' + this else throw IllegalArgumentException("Int $this is not a decimal digit")

object Charsets {
    val UTF_8: Charset get() = StandardCharsets.UTF_8
    val UTF_16: Charset get() = StandardCharsets.UTF_16
    val UTF_16BE: Charset get() = StandardCharsets.UTF_16BE
    val UTF_16LE: Charset get() = StandardCharsets.UTF_16LE
    val US_ASCII: Charset get() = StandardCharsets.US_ASCII
    val ISO_8859_1: Charset get() = StandardCharsets.ISO_8859_1
}

inline fun charset(charsetName: String): Charset = Charset.forName(charsetName)
