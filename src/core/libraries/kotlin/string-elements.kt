@file:JvmName("StringsKt___StringsKt")
package kotlin.text

// The functions that give a string where those of `Iterable` would give a list.

private fun counted(n: Int): Int = requireCount(n, "character").let { n }
private fun Iterable<Char>.concatenated(): String = joinToString("")

inline fun CharSequence.getOrElse(index: Int, defaultValue: (Int) -> Char): Char =
    if (index >= 0 && index < length) get(index) else defaultValue(index)

fun CharSequence.getOrNull(index: Int): Char? = if (index in indices) get(index) else null
fun CharSequence.first(): Char = getOrElse(0) { throw NoSuchElementException("Char sequence is empty.") }
fun CharSequence.last(): Char = getOrElse(length - 1) { throw NoSuchElementException("Char sequence is empty.") }
fun CharSequence.firstOrNull(): Char? = getOrNull(0)
fun CharSequence.lastOrNull(): Char? = getOrNull(length - 1)
inline fun CharSequence.elementAt(index: Int): Char = get(index)
inline fun CharSequence.elementAtOrNull(index: Int): Char? = getOrNull(index)
inline fun CharSequence.count(): Int = length
fun CharSequence.toHashSet(): HashSet<Char> = toCollection(HashSet<Char>(minOf(bucketsFor(length), 256)))
fun CharSequence.withIndex(): Iterable<IndexedValue<Char>> = asIterable().withIndex()
fun CharSequence.take(n: Int): String = substring(0, minOf(counted(n), length))
fun CharSequence.drop(n: Int): String = substring(minOf(counted(n), length))
fun CharSequence.takeLast(n: Int): String = substring(maxOf(length - counted(n), 0))
fun CharSequence.dropLast(n: Int): String = substring(0, maxOf(length - counted(n), 0))
inline fun CharSequence.takeWhile(predicate: (Char) -> Boolean): String = dropLast(trimStart(predicate).length)
inline fun CharSequence.dropWhile(predicate: (Char) -> Boolean): String = trimStart(predicate)
inline fun CharSequence.takeLastWhile(predicate: (Char) -> Boolean): String = drop(dropLastWhile(predicate).length)
inline fun CharSequence.dropLastWhile(predicate: (Char) -> Boolean): String = slice(0..lastIndex).trimEnd(predicate)
inline fun CharSequence.filter(predicate: (Char) -> Boolean): String = asIterable().filter(predicate).concatenated()
inline fun CharSequence.filterNot(predicate: (Char) -> Boolean): String = filter { !predicate(it) }

inline fun CharSequence.filterIndexed(predicate: (Int, Char) -> Boolean): String =
    asIterable().filterIndexed(predicate).concatenated()

inline fun CharSequence.partition(predicate: (Char) -> Boolean): Pair<String, String> =
    asIterable().partition(predicate).let { it.first.concatenated() to it.second.concatenated() }

inline fun <S : CharSequence> S.onEach(action: (Char) -> Unit): S {
    for (char in this) action(char)
    return this
}

inline fun <R> CharSequence.foldRight(initial: R, operation: (Char, R) -> R): R =
    slice(0..lastIndex).toList().foldRight(initial, operation)

inline fun <K> CharSequence.groupingBy(keySelector: (Char) -> K): Grouping<Char, K> = Grouping({ iterator() }, keySelector)
@Part("StringsKt___StringsJvmKt") fun CharSequence.toSortedSet(): java.util.SortedSet<Char> = toList().toSortedSet()
fun CharSequence.slice(indices: IntRange): String = if (indices.isEmpty()) "" else substring(indices)
fun CharSequence.slice(indices: Iterable<Int>): String = indices.map { get(it) }.concatenated()
fun CharSequence.reversed(): String = StringBuilder(this).reverse().toString()
fun CharSequence.chunked(size: Int): List<String> = windowed(size, size, true)
fun <R> CharSequence.chunked(size: Int, transform: (CharSequence) -> R): List<R> = chunked(size).map(transform)

fun CharSequence.windowed(size: Int, step: Int = 1, partialWindows: Boolean = false): List<String> =
    asIterable().windowed(size, step, partialWindows).map { it.concatenated() }

infix fun CharSequence.zip(other: CharSequence): List<Pair<Char, Char>> = asIterable().zip(other.asIterable())

inline fun <V> CharSequence.zip(other: CharSequence, transform: (Char, Char) -> V): List<V> =
    asIterable().zip(other.asIterable(), transform)
