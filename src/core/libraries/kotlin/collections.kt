@file:JvmName("CollectionsKt__CollectionsKt")
package kotlin.collections

import java.util.Collections
import java.util.TreeSet

/** How large a hash table starts shows in its order of iteration. It is left under three quarters full. */
internal fun bucketsFor(count: Int): Int {
    var buckets = 1
    while (count >= 0.75 * buckets) buckets *= 2
    return buckets
}

internal fun <T> List<T>.shrunk(): List<T> = if (size > 1) this else if (isEmpty()) emptyList() else listOf(this[0])
internal fun <T> Set<T>.shrunk(): Set<T> = if (size > 1) this else if (isEmpty()) emptySet() else setOf(first())

fun <T> emptyList(): List<T> = EmptyList as List<T>
fun <T> listOf(element: T): List<T> = Collections.singletonList(element)
fun <T> listOf(vararg elements: T): List<T> = if (elements.isEmpty()) emptyList() else elements.asList()
fun <T : Any> listOfNotNull(vararg elements: T?): List<T> = elements.filterNotNull()
fun <T> mutableListOf(vararg elements: T): MutableList<T> = arrayListOf(*elements)
fun <T> arrayListOf(vararg elements: T): ArrayList<T> = elements.toCollection(ArrayList<T>())
inline fun <T> List(size: Int, init: (Int) -> T): List<T> = MutableList(size, init)
inline fun <T> MutableList(size: Int, init: (Int) -> T): MutableList<T> = (0 until size).mapTo(ArrayList<T>(size), init)

inline fun <E> buildList(builderAction: MutableList<E>.() -> Unit): List<E> =
    ReadOnlyList(ArrayList<E>().apply(builderAction))

inline fun <E> buildList(capacity: Int, builderAction: MutableList<E>.() -> Unit): List<E> = buildList(builderAction)

fun <T> emptySet(): Set<T> = EmptySet as Set<T>
fun <T> setOf(element: T): Set<T> = Collections.singleton(element)
fun <T> setOf(vararg elements: T): Set<T> = elements.toSet()
fun <T : Any> setOfNotNull(vararg elements: T?): Set<T> = elements.filterNotNullTo(LinkedHashSet<T>())
fun <T> mutableSetOf(vararg elements: T): MutableSet<T> = linkedSetOf(*elements)
fun <T> linkedSetOf(vararg elements: T): LinkedHashSet<T> = elements.toCollection(LinkedHashSet<T>())

fun <T> hashSetOf(vararg elements: T): HashSet<T> =
    elements.toCollection(if (elements.isEmpty()) HashSet<T>() else HashSet<T>(bucketsFor(elements.size)))

fun <T> sortedSetOf(vararg elements: T): TreeSet<T> = elements.toCollection(TreeSet<T>())

fun <T> sortedSetOf(comparator: Comparator<in T>, vararg elements: T): TreeSet<T> =
    elements.toCollection(TreeSet<T>(comparator))

inline fun <E> buildSet(builderAction: MutableSet<E>.() -> Unit): Set<E> =
    Collections.unmodifiableSet(LinkedHashSet<E>().apply(builderAction))

inline fun <E> buildSet(capacity: Int, builderAction: MutableSet<E>.() -> Unit): Set<E> = buildSet(builderAction)

inline fun <T> Iterable(iterator: () -> Iterator<T>): Iterable<T> = Elements("Collection", iterator)

val Collection<*>.indices: IntRange get() = 0..size - 1
val <T> List<T>.lastIndex: Int get() = size - 1
inline fun <T> Collection<T>.isNotEmpty(): Boolean = !isEmpty()
@TrueIfNull inline fun <T> Collection<T>?.isNullOrEmpty(): Boolean = this == null || isEmpty()
inline fun <T> Collection<T>?.orEmpty(): Collection<T> = this ?: emptyList()
inline fun <T> List<T>?.orEmpty(): List<T> = this ?: emptyList()
inline fun <T> Set<T>?.orEmpty(): Set<T> = this ?: emptySet()

inline fun <C, R> C.ifEmpty(defaultValue: () -> R): R where C : Collection<*>, C : R =
    if (isEmpty()) defaultValue() else this

inline fun <T> Collection<T>.containsAll(elements: Collection<T>): Boolean = elements.all { it in this }
inline operator fun <T> List<T>.component1(): T = get(0)
inline operator fun <T> List<T>.component2(): T = get(1)
inline operator fun <T> List<T>.component3(): T = get(2)
inline operator fun <T> List<T>.component4(): T = get(3)
inline operator fun <T> List<T>.component5(): T = get(4)

inline fun <T> List<T>.getOrElse(index: Int, defaultValue: (Int) -> T): T =
    if (index >= 0 && index < size) get(index) else defaultValue(index)

@Part("CollectionsKt___CollectionsKt") fun <T> List<T>.getOrNull(index: Int): T? = getOrElse(index) { null }
inline fun <T> List<T>.elementAt(index: Int): T = get(index)
inline fun <T> List<T>.elementAtOrNull(index: Int): T? = getOrNull(index)
@Part("CollectionsKt___CollectionsKt")
fun <T> List<T>.slice(indices: IntRange): List<T> =
    if (indices.isEmpty()) emptyList() else subList(indices.first, indices.last + 1).toList()

@Part("CollectionsKt___CollectionsKt") fun <T> List<T>.slice(indices: Iterable<Int>): List<T> = indices.map { get(it) }
@Part("CollectionsKt__ReversedViewsKt") fun <T> List<T>.asReversed(): List<T> = ReversedListReadOnly(this)
fun <T : Comparable<T>> List<T?>.binarySearch(element: T?): Int =
    Collections.binarySearch(this, element) { a, b -> compareValues(a, b) }

fun <T> List<T>.binarySearch(element: T, comparator: Comparator<in T>): Int =
    Collections.binarySearch(this, element, comparator)

fun <T> List<T>.binarySearch(comparison: (T) -> Int): Int =
    Collections.binarySearch(this as List<Any?>, null) { item, _ -> comparison(item as T) }

inline fun <T, K : Comparable<K>> List<T>.binarySearchBy(key: K?, selector: (T) -> K?): Int =
    binarySearch { compareValues(selector(it), key) }

@ReadOnly
internal class ReversedListReadOnly<T>(private val items: List<T>) : java.util.AbstractList<T>() {
    override val size: Int get() = items.size
    override fun get(index: Int): T =
        if (index in items.indices) items[size - 1 - index]
        else throw IndexOutOfBoundsException("Element index $index must be in range [${items.indices}].")
}

inline operator fun <T> Iterator<T>.iterator(): Iterator<T> = this
inline fun Iterator<Char>.nextChar(): Char = next()
inline fun Iterator<Int>.nextInt(): Int = next()
inline fun <T> Iterator<T>.forEach(operation: (T) -> Unit) { while (hasNext()) operation(next()) }
inline fun <T> java.util.Enumeration<T>.toList(): List<T> = Collections.list(this)
inline fun <T> Iterator<T>.withIndex(): Iterator<IndexedValue<T>> = asSequence().withIndex().iterator()

operator fun <T> java.util.Enumeration<T>.iterator(): Iterator<T> = object : Iterator<T> {
    override fun hasNext(): Boolean = hasMoreElements()
    override fun next(): T = nextElement()
}

inline fun <T> Iterable<T>.random(): T = shuffled().ifEmpty { refuse("A random element of nothing") }[0]
inline fun <T> Iterable<T>.randomOrNull(): T? = shuffled().firstOrNull()
@Part("CollectionsKt__CollectionsJVMKt") fun <T> Iterable<T>.shuffled(): List<T> = toMutableList().apply { shuffle() }

@Part("CollectionsKt__CollectionsJVMKt")
fun <T> Iterable<T>.shuffled(random: java.util.Random): List<T> = toMutableList().apply { shuffle(random) }

inline fun <T> MutableList<T>.shuffle(random: java.util.Random): Unit = Collections.shuffle(this, random)
inline fun <T> MutableList<T>.shuffle(): Unit = Collections.shuffle(this)
