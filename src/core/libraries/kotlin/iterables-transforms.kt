@file:JvmName("CollectionsKt___CollectionsKt")
package kotlin.collections

import java.util.SortedSet
import java.util.TreeSet

/** All that shows of how the real functions size their result: the name in a null's message, and one call of `size`. */
@Part("CollectionsKt__IterablesKt") @JvmName("collectionSizeOrDefault")
internal fun <T> Iterable<T>.measured(): Iterable<T> {
    if (this is Collection<T>) size
    return this
}

fun <T, C : MutableCollection<in T>> Iterable<T>.toCollection(destination: C): C {
    for (element in this) destination.add(element)
    return destination
}

fun <T> Iterable<T>.toList(): List<T> = toMutableList().shrunk()

fun <T> Iterable<T>.toMutableList(): MutableList<T> =
    if (this is Collection<T>) ArrayList(this) else toCollection(ArrayList<T>())

fun <T> Iterable<T>.toSet(): Set<T> = toMutableSet().shrunk()
fun <T> Iterable<T>.toMutableSet(): MutableSet<T> = toCollection(LinkedHashSet<T>())

fun <T> Iterable<T>.toHashSet(): HashSet<T> =
    toCollection(HashSet<T>(if (this is Collection<T>) bucketsFor(size) else 32))

@Part("CollectionsKt___CollectionsJvmKt")
fun <T : Comparable<T>> Iterable<T>.toSortedSet(): SortedSet<T> = toCollection(TreeSet<T>())

@Part("CollectionsKt___CollectionsJvmKt")
fun <T> Iterable<T>.toSortedSet(comparator: Comparator<in T>): SortedSet<T> = toCollection(TreeSet<T>(comparator))

inline fun <T> Iterable<T>.asIterable(): Iterable<T> = this
fun <T> Iterable<T>.asSequence(): Sequence<T> = Sequence { iterator() }
fun <T> Iterable<T>.withIndex(): Iterable<IndexedValue<T>> = asSequence().withIndex().asIterable()

inline fun <T, R, C : MutableCollection<in R>> Iterable<T>.mapTo(destination: C, transform: (T) -> R): C {
    for (element in this) destination.add(transform(element))
    return destination
}

inline fun <T, R> Iterable<T>.map(transform: (T) -> R): List<R> = measured().mapTo(ArrayList<R>(), transform)

inline fun <T, R> Iterable<T>.mapIndexed(transform: (Int, T) -> R): List<R> =
    measured().mapIndexedTo(ArrayList<R>(), transform)

inline fun <T, R, C : MutableCollection<in R>> Iterable<T>.mapIndexedTo(destination: C, transform: (Int, T) -> R): C {
    var index = 0
    return mapTo(destination) { transform(index++, it) }
}

inline fun <T, R : Any, C : MutableCollection<in R>> Iterable<T>.mapNotNullTo(destination: C, transform: (T) -> R?): C {
    for (element in this) destination.add(transform(element) ?: continue)
    return destination
}

inline fun <T, R : Any> Iterable<T>.mapNotNull(transform: (T) -> R?): List<R> = mapNotNullTo(ArrayList<R>(), transform)

inline fun <T, R : Any> Iterable<T>.mapIndexedNotNull(transform: (Int, T) -> R?): List<R> {
    var index = 0
    return mapNotNull { transform(index++, it) }
}

inline fun <T, R, C : MutableCollection<in R>> Iterable<T>.flatMapTo(destination: C, transform: (T) -> Iterable<R>): C {
    for (element in this) destination.addAll(transform(element))
    return destination
}

inline fun <T, R> Iterable<T>.flatMap(transform: (T) -> Iterable<R>): List<R> = flatMapTo(ArrayList<R>(), transform)

inline fun <T, R> Iterable<T>.flatMap(transform: (T) -> Sequence<R>): List<R> =
    flatMapTo(ArrayList<R>()) { transform(it).asIterable() }

inline fun <T, R> Iterable<T>.flatMapIndexed(transform: (Int, T) -> Iterable<R>): List<R> {
    var index = 0
    return flatMapTo(ArrayList<R>()) { transform(index++, it) }
}

@Part("CollectionsKt__IterablesKt") fun <T> Iterable<Iterable<T>>.flatten(): List<T> = flatMapTo(ArrayList<T>()) { it }

inline fun <T, C : MutableCollection<in T>> Iterable<T>.filterTo(destination: C, predicate: (T) -> Boolean): C {
    for (element in this) if (predicate(element)) destination.add(element)
    return destination
}

inline fun <T> Iterable<T>.filter(predicate: (T) -> Boolean): List<T> = filterTo(ArrayList<T>(), predicate)

inline fun <T, C : MutableCollection<in T>> Iterable<T>.filterNotTo(destination: C, predicate: (T) -> Boolean): C =
    filterTo(destination) { !predicate(it) }

inline fun <T> Iterable<T>.filterNot(predicate: (T) -> Boolean): List<T> = filter { !predicate(it) }

inline fun <T> Iterable<T>.filterIndexed(predicate: (Int, T) -> Boolean): List<T> {
    var index = 0
    return filter { predicate(index++, it) }
}

inline fun <reified R> Iterable<*>.filterIsInstance(): List<R> = filter { it is R } as List<R>

inline fun <reified R, C : MutableCollection<in R>> Iterable<*>.filterIsInstanceTo(destination: C): C =
    filterIsInstance<R>().toCollection(destination)

@Part("CollectionsKt___CollectionsJvmKt")
fun <R> Iterable<*>.filterIsInstance(klass: Class<R>): List<R> = filter { klass.isInstance(it) } as List<R>

fun <T : Any> Iterable<T?>.filterNotNull(): List<T> = filterNotNullTo(ArrayList<T>())

fun <C : MutableCollection<in T>, T : Any> Iterable<T?>.filterNotNullTo(destination: C): C =
    mapNotNullTo(destination) { it }

fun <T : Any> Iterable<T?>.requireNoNulls(): List<T> = map { requireNotNull(it) { "null element found in $this." } }
fun <T> Iterable<T>.distinct(): List<T> = toMutableSet().toList()

inline fun <T, K> Iterable<T>.distinctBy(selector: (T) -> K): List<T> {
    val seen = HashSet<K>()
    return filter { seen.add(selector(it)) }
}

inline fun <T> Iterable<T>.partition(predicate: (T) -> Boolean): Pair<List<T>, List<T>> {
    val rest = ArrayList<T>()
    return Pair(filter { predicate(it) || !rest.add(it) }, rest)
}

internal fun requireCount(n: Int, unit: String = "element"): Unit =
    require(n >= 0) { "Requested $unit count $n is less than zero." }

fun <T> Iterable<T>.take(n: Int): List<T> = asSequence().take(n).toList()
fun <T> Iterable<T>.drop(n: Int): List<T> = asSequence().drop(n).toList()
fun <T> Iterable<T>.takeLast(n: Int): List<T> = requireCount(n).let { drop(maxOf(count() - n, 0)) }
fun <T> Iterable<T>.dropLast(n: Int): List<T> = requireCount(n).let { take(maxOf(count() - n, 0)) }

inline fun <T> Iterable<T>.takeWhile(predicate: (T) -> Boolean): List<T> {
    val taken = ArrayList<T>()
    for (element in this) if (predicate(element)) taken.add(element) else break
    return taken
}

inline fun <T> Iterable<T>.dropWhile(predicate: (T) -> Boolean): List<T> {
    var isKept = false
    return filter {
        isKept = isKept || !predicate(it)
        isKept
    }
}

inline fun <T> Iterable<T>.takeLastWhile(predicate: (T) -> Boolean): List<T> = drop(indexOfLast { !predicate(it) } + 1)
inline fun <T> Iterable<T>.dropLastWhile(predicate: (T) -> Boolean): List<T> = take(indexOfLast { !predicate(it) } + 1)

fun <T> Iterable<T>.reversed(): List<T> = toMutableList().apply { reverse() }.shrunk()

fun <T> Iterable<T>.sortedWith(comparator: Comparator<in T>): List<T> =
    toMutableList().apply { sortWith(comparator) }.let {
        if (this is Collection<T> && size > 1) it.toTypedArray<Any?>().asList() as List<T> else it.shrunk()
    }

fun <T : Comparable<T>> Iterable<T>.sorted(): List<T> = sortedWith(ownOrder())
fun <T : Comparable<T>> Iterable<T>.sortedDescending(): List<T> = sortedWith(reverseOrder())
inline fun <T, R : Comparable<R>> Iterable<T>.sortedBy(selector: (T) -> R?): List<T> = sortedWith(compareBy(selector))

inline fun <T, R : Comparable<R>> Iterable<T>.sortedByDescending(selector: (T) -> R?): List<T> =
    sortedWith(compareByDescending(selector))

inline fun <T, K, V, M : MutableMap<in K, in V>> Iterable<T>.associateTo(
    destination: M,
    transform: (T) -> Pair<K, V>,
): M {
    for (element in this) destination += transform(element)
    return destination
}

inline fun <T, K, M : MutableMap<in K, in T>> Iterable<T>.associateByTo(destination: M, keySelector: (T) -> K): M =
    associateByTo(destination, keySelector) { it }

inline fun <T, K, V, M : MutableMap<in K, in V>> Iterable<T>.associateByTo(
    destination: M,
    keySelector: (T) -> K,
    valueTransform: (T) -> V,
): M {
    for (element in this) destination.put(keySelector(element), valueTransform(element))
    return destination
}

inline fun <K, V, M : MutableMap<in K, in V>> Iterable<K>.associateWithTo(destination: M, valueSelector: (K) -> V): M =
    associateByTo(destination, { it }, valueSelector)

inline fun <T, K, V> Iterable<T>.associate(transform: (T) -> Pair<K, V>): Map<K, V> =
    measured().associateTo(LinkedHashMap<K, V>(), transform)

inline fun <T, K> Iterable<T>.associateBy(keySelector: (T) -> K): Map<K, T> =
    measured().associateByTo(LinkedHashMap<K, T>(), keySelector)

inline fun <T, K, V> Iterable<T>.associateBy(keySelector: (T) -> K, valueTransform: (T) -> V): Map<K, V> =
    measured().associateByTo(LinkedHashMap<K, V>(), keySelector, valueTransform)

inline fun <K, V> Iterable<K>.associateWith(valueSelector: (K) -> V): Map<K, V> =
    measured().associateWithTo(LinkedHashMap<K, V>(), valueSelector)

inline fun <T, K> Iterable<T>.groupBy(keySelector: (T) -> K): Map<K, List<T>> = groupBy(keySelector) { it }

inline fun <T, K, V> Iterable<T>.groupBy(keySelector: (T) -> K, valueTransform: (T) -> V): Map<K, List<V>> =
    groupByTo(LinkedHashMap<K, MutableList<V>>(), keySelector, valueTransform)

inline fun <T, K, M : MutableMap<K, MutableList<T>>> Iterable<T>.groupByTo(destination: M, keySelector: (T) -> K): M =
    groupByTo(destination, keySelector) { it }

inline fun <T, K, V, M : MutableMap<K, MutableList<V>>> Iterable<T>.groupByTo(
    destination: M,
    keySelector: (T) -> K,
    valueTransform: (T) -> V,
): M {
    for (element in this) destination.getOrPut(keySelector(element)) { ArrayList<V>() }.add(valueTransform(element))
    return destination
}

class Grouping<T, out K> internal constructor(internal val source: () -> Iterator<T>, internal val keyOf: (T) -> K)

inline fun <T, K> Iterable<T>.groupingBy(keySelector: (T) -> K): Grouping<T, K> = Grouping({ iterator() }, keySelector)
inline fun <T, K> Grouping<T, K>.eachCount(): Map<K, Int> = fold(0) { count, _ -> count + 1 }

fun <T, K, M : MutableMap<in K, Int>> Grouping<T, K>.eachCountTo(destination: M): M =
    destination.apply { for ((key, count) in eachCount()) put(key, (get(key) ?: 0) + count) }

inline fun <T, K, R> Grouping<T, K>.fold(initialValueSelector: (K, T) -> R, operation: (K, R, T) -> R): Map<K, R> =
    aggregate<T, K, R> { key, result, element, isFirst ->
        operation(key, if (isFirst) initialValueSelector(key, element) else result as R, element)
    }

inline fun <T, K, R> Grouping<T, K>.fold(initialValue: R, operation: (R, T) -> R): Map<K, R> =
    aggregate<T, K, R> { _, result, element, isFirst -> operation(if (isFirst) initialValue else result as R, element) }

inline fun <S, T : S, K> Grouping<T, K>.reduce(operation: (K, S, T) -> S): Map<K, S> =
    aggregate<T, K, S> { key, result, element, isFirst ->
        if (isFirst) element else operation(key, result as S, element)
    }

inline fun <T, K, R> Grouping<T, K>.aggregate(operation: (K, R?, T, Boolean) -> R): Map<K, R> {
    val results = LinkedHashMap<K, R>()
    for (element in source()) keyOf(element).let { results[it] = operation(it, results[it], element, it !in results) }
    return results
}

infix fun <T> Iterable<T>.union(other: Iterable<T>): Set<T> = other.toCollection(toMutableSet())

infix fun <T> Iterable<T>.intersect(other: Iterable<T>): Set<T> =
    other.toSet().let { kept -> filterTo(LinkedHashSet<T>()) { it in kept } }

infix fun <T> Iterable<T>.subtract(other: Iterable<T>): Set<T> =
    other.toSet().let { removed -> filterTo(LinkedHashSet<T>()) { it !in removed } }

infix fun <T, R> Iterable<T>.zip(other: Iterable<R>): List<Pair<T, R>> = zip(other) { a, b -> a to b }
infix fun <T, R> Iterable<T>.zip(other: AnyArray<R>): List<Pair<T, R>> = zip(other.asList())

inline fun <T, R, V> Iterable<T>.zip(other: Iterable<R>, transform: (T, R) -> V): List<V> =
    iterator().asSequence().zip(other.iterator().asSequence(), transform).toMutableList()

inline fun <T, R, V> Iterable<T>.zip(other: AnyArray<R>, transform: (T, R) -> V): List<V> =
    zip(other.asList(), transform)

fun <T> Iterable<T>.zipWithNext(): List<Pair<T, T>> = zipWithNext { a, b -> a to b }
inline fun <T, R> Iterable<T>.zipWithNext(transform: (T, T) -> R): List<R> =
    toList().let { if (it.isEmpty()) emptyList() else it.windowed(2) { pair -> transform(pair[0], pair[1]) } }

@Part("CollectionsKt__IterablesKt")
fun <T, R> Iterable<Pair<T, R>>.unzip(): Pair<List<T>, List<R>> =
    toList().let { pairs -> pairs.map { it.first } to pairs.map { it.second } }

fun <T> Iterable<T>.chunked(size: Int): List<List<T>> = windowed(size, size, true)
fun <T, R> Iterable<T>.chunked(size: Int, transform: (List<T>) -> R): List<R> = chunked(size).map(transform)

fun <T> Iterable<T>.windowed(size: Int, step: Int = 1, partialWindows: Boolean = false): List<List<T>> =
    asSequence().windowed(size, step, partialWindows).toMutableList()

fun <T, R> Iterable<T>.windowed(
    size: Int,
    step: Int = 1,
    partialWindows: Boolean = false,
    transform: (List<T>) -> R,
): List<R> =
    windowed(size, step, partialWindows).map(transform)

inline fun <T, R> Iterable<T>.runningFold(initial: R, operation: (R, T) -> R): List<R> {
    val results = ArrayList<R>()
    results.add(initial)
    for (element in measured()) results.add(operation(results[results.size - 1], element))
    return results
}

inline fun <T, R> Iterable<T>.scan(initial: R, operation: (R, T) -> R): List<R> = runningFold(initial, operation)

inline fun <T, R> Iterable<T>.runningFoldIndexed(initial: R, operation: (Int, R, T) -> R): List<R> {
    var index = 0
    return runningFold(initial) { result, element -> operation(index++, result, element) }
}

inline fun <S, T : S> Iterable<T>.runningReduce(operation: (S, T) -> S): List<S> =
    toList().let { if (it.isEmpty()) it else it.drop(1).runningFold<T, S>(it[0], operation) }

fun Iterable<Boolean>.toBooleanArray(): BooleanArray = toList().let { BooleanArray(it.size, it::get) }
fun Iterable<Char>.toCharArray(): CharArray = toList().let { CharArray(it.size, it::get) }
fun Iterable<Byte>.toByteArray(): ByteArray = map { it.toByte() }.let { ByteArray(it.size, it::get) }
fun Iterable<Short>.toShortArray(): ShortArray = map { it.toShort() }.let { ShortArray(it.size, it::get) }
fun Iterable<Int>.toIntArray(): IntArray = map { it.toInt() }.let { IntArray(it.size, it::get) }
fun Iterable<Long>.toLongArray(): LongArray = map { it.toLong() }.let { LongArray(it.size, it::get) }
fun Iterable<Float>.toFloatArray(): FloatArray = map { it.toFloat() }.let { FloatArray(it.size, it::get) }
fun Iterable<Double>.toDoubleArray(): DoubleArray = map { it.toDouble() }.let { DoubleArray(it.size, it::get) }
