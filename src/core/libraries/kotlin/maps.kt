@file:JvmName("MapsKt__MapsKt")
package kotlin.collections

import java.util.Collections
import java.util.SortedMap
import java.util.TreeMap

private fun <K, V> Map<K, V>.shrunk(): Map<K, V> =
    if (size > 1) this else if (isEmpty()) emptyMap() else mapOf(entries.first().toPair())

internal class FallbackMap<K, V>(private val map: Map<K, V>, val fallback: (K) -> V) : MutableMap<K, V> by map {
    override fun equals(other: Any?): Boolean = map == other
    override fun hashCode(): Int = map.hashCode()
    override fun toString(): String = "$map"
}

fun <K, V> emptyMap(): Map<K, V> = EmptyMap as Map<K, V>
@Part("MapsKt__MapsJVMKt")
fun <K, V> mapOf(pair: Pair<K, V>): Map<K, V> = Collections.singletonMap(pair.first, pair.second)
fun <K, V> mapOf(vararg pairs: Pair<K, V>): Map<K, V> = if (pairs.isEmpty()) emptyMap() else linkedMapOf(*pairs)
fun <K, V> mutableMapOf(vararg pairs: Pair<K, V>): MutableMap<K, V> = linkedMapOf(*pairs)
fun <K, V> linkedMapOf(vararg pairs: Pair<K, V>): LinkedHashMap<K, V> = pairs.toMap(LinkedHashMap<K, V>())

fun <K, V> hashMapOf(vararg pairs: Pair<K, V>): HashMap<K, V> =
    pairs.toMap(if (pairs.isEmpty()) HashMap<K, V>() else HashMap<K, V>(bucketsFor(pairs.size)))

fun <K : Comparable<K>, V> sortedMapOf(vararg pairs: Pair<K, V>): SortedMap<K, V> = pairs.toMap(TreeMap<K, V>())

fun <K, V> sortedMapOf(comparator: Comparator<in K>, vararg pairs: Pair<K, V>): SortedMap<K, V> =
    pairs.toMap(TreeMap<K, V>(comparator))

inline fun <K, V> buildMap(builderAction: MutableMap<K, V>.() -> Unit): Map<K, V> =
    Collections.unmodifiableMap(LinkedHashMap<K, V>().apply(builderAction))

inline fun <K, V> buildMap(capacity: Int, builderAction: MutableMap<K, V>.() -> Unit): Map<K, V> =
    buildMap(builderAction)

fun <K, V, M : MutableMap<in K, in V>> Iterable<Pair<K, V>>.toMap(destination: M): M = associateTo(destination) { it }
fun <K, V> Iterable<Pair<K, V>>.toMap(): Map<K, V> =
    if (this is Collection<*> && size == 1) mapOf(first()) else toMap(LinkedHashMap<K, V>()).shrunk()

fun <K, V> Map<out K, V>.toMap(): Map<K, V> = toMutableMap().shrunk()

fun <K, V, M : MutableMap<in K, in V>> Map<out K, V>.toMap(destination: M): M =
    entries.associateTo(destination) { it.toPair() }

fun <K, V> Map<out K, V>.toMutableMap(): MutableMap<K, V> = LinkedHashMap(this)

@Part("MapsKt__MapsJVMKt")
fun <K : Comparable<K>, V> Map<out K, V>.toSortedMap(): SortedMap<K, V> = toMap(TreeMap<K, V>())

@Part("MapsKt__MapsJVMKt")
fun <K, V> Map<out K, V>.toSortedMap(comparator: Comparator<in K>): SortedMap<K, V> = toMap(TreeMap<K, V>(comparator))

@Part("MapsKt___MapsKt") fun <K, V> Map<out K, V>.toList(): List<Pair<K, V>> = map { it.toPair() }.shrunk()
@Part("MapsKt___MapsKt") fun <K, V> Map<out K, V>.asSequence(): Sequence<Map.Entry<K, V>> = entries.asSequence()
inline fun <K, V> Map<out K, V>.asIterable(): Iterable<Map.Entry<K, V>> = entries

inline operator fun <K, V> Map.Entry<K, V>.component1(): K = key
inline operator fun <K, V> Map.Entry<K, V>.component2(): V = value
inline fun <K, V> Map.Entry<K, V>.toPair(): Pair<K, V> = Pair(key, value)
inline operator fun <K, V> Map<out K, V>.iterator(): Iterator<Map.Entry<K, V>> = entries.iterator()

inline operator fun <K, V> MutableMap<K, V>.iterator(): MutableIterator<MutableMap.MutableEntry<K, V>> =
    entries.iterator()

inline fun <K, V> Map<out K, V>.isNotEmpty(): Boolean = !isEmpty()
@TrueIfNull inline fun <K, V> Map<out K, V>?.isNullOrEmpty(): Boolean = this == null || isEmpty()
inline fun <K, V> Map<K, V>?.orEmpty(): Map<K, V> = this ?: emptyMap()

inline fun <M, R> M.ifEmpty(defaultValue: () -> R): R where M : Map<*, *>, M : R =
    if (isEmpty()) defaultValue() else this

inline operator fun <K, V> Map<out K, V>.contains(key: K): Boolean = containsKey(key)
inline fun <K> Map<out K, *>.containsKey(key: K): Boolean = (this as Map<K, *>).containsKey(key)
inline fun <K, V> Map<K, V>.containsValue(value: V): Boolean = value in values
inline operator fun <K, V> Map<out K, V>.get(key: K): V? = (this as Map<K, V>).get(key)

inline fun <K, V> Map<out K, V>.getOrDefault(key: K, defaultValue: V): V =
    (this as Map<K, V>).getOrDefault(key, defaultValue)

inline fun <K, V> Map<K, V>.getOrElse(key: K, defaultValue: () -> V): V = get(key) ?: defaultValue()

fun <K, V> Map<K, V>.getValue(key: K): V =
    getOrElse(key) {
        if (containsKey(key)) null as V
        else if (this is FallbackMap<K, V>) fallback(key)
        else throw NoSuchElementException("Key $key is missing in the map.")
    }

@Part("MapsKt__MapWithDefaultKt")
fun <K, V> Map<K, V>.withDefault(defaultValue: (K) -> V): Map<K, V> = FallbackMap(this, defaultValue)

@Part("MapsKt__MapWithDefaultKt") @JvmName("withDefaultMutable")
fun <K, V> MutableMap<K, V>.withDefault(defaultValue: (K) -> V): MutableMap<K, V> = FallbackMap(this, defaultValue)

inline operator fun <V, R : V> Map<in String, V>.getValue(thisRef: Any?, property: KProperty<*>): R =
    (this as Map<String, V>).getOrImplicitDefaultNullable(property.name) as R

/** The real delegate calls this, so it is where a null map fails. */
@Part("MapsKt__MapWithDefaultKt") internal fun <K, V> Map<K, V>.getOrImplicitDefaultNullable(key: K): V = getValue(key)

inline operator fun <V> MutableMap<in String, in V>.setValue(thisRef: Any?, property: KProperty<*>, value: V) {
    put(property.name, value)
}

inline operator fun <K, V> MutableMap<K, V>.set(key: K, value: V) { put(key, value) }
inline fun <K, V> MutableMap<out K, V>.remove(key: K): V? = (this as MutableMap<K, V>).remove(key)

inline fun <K, V> MutableMap<K, V>.getOrPut(key: K, defaultValue: () -> V): V =
    get(key) ?: defaultValue().also { put(key, it) }

fun <K, V> MutableMap<in K, in V>.putAll(pairs: Iterable<Pair<K, V>>) { for ((key, value) in pairs) put(key, value) }
fun <K, V> MutableMap<in K, in V>.putAll(pairs: Array<out Pair<K, V>>): Unit = putAll(pairs.asList())
inline operator fun <K, V> MutableMap<in K, in V>.plusAssign(pair: Pair<K, V>) { put(pair.first, pair.second) }
inline operator fun <K, V> MutableMap<in K, in V>.plusAssign(pairs: Iterable<Pair<K, V>>): Unit = putAll(pairs)
inline operator fun <K, V> MutableMap<in K, in V>.plusAssign(pairs: Array<out Pair<K, V>>): Unit = putAll(pairs)
inline operator fun <K, V> MutableMap<in K, in V>.plusAssign(map: Map<K, V>): Unit = putAll(map)
inline operator fun <K, V> MutableMap<K, V>.minusAssign(key: K) { remove(key) }
inline operator fun <K, V> MutableMap<K, V>.minusAssign(keys: Iterable<K>) { for (key in keys) remove(key) }
inline operator fun <K, V> MutableMap<K, V>.minusAssign(keys: Array<out K>) { for (key in keys) remove(key) }
inline operator fun <K, V> MutableMap<K, V>.minusAssign(keys: Sequence<K>) { for (key in keys) remove(key) }
operator fun <K, V> Map<out K, V>.plus(pair: Pair<K, V>): Map<K, V> = LinkedHashMap<K, V>(this).also { it += pair }
operator fun <K, V> Map<out K, V>.plus(pairs: Iterable<Pair<K, V>>): Map<K, V> = pairs.toMap(LinkedHashMap<K, V>(this))
operator fun <K, V> Map<out K, V>.plus(pairs: Array<out Pair<K, V>>): Map<K, V> = plus(pairs.asIterable())
operator fun <K, V> Map<out K, V>.plus(pairs: Sequence<Pair<K, V>>): Map<K, V> = plus(pairs.asIterable())
operator fun <K, V> Map<out K, V>.plus(map: Map<out K, V>): Map<K, V> = map.toMap(LinkedHashMap<K, V>(this))
operator fun <K, V> Map<out K, V>.minus(key: K): Map<K, V> = filterKeys { it != key }.shrunk()
operator fun <K, V> Map<out K, V>.minus(keys: Iterable<K>): Map<K, V> = filterKeys { it !in keys }.shrunk()
operator fun <K, V> Map<out K, V>.minus(keys: Array<out K>): Map<K, V> = minus(keys.toList())
operator fun <K, V> Map<out K, V>.minus(keys: Sequence<K>): Map<K, V> = minus(keys.toList())

inline fun <K, V, M : MutableMap<in K, in V>> Map<out K, V>.filterTo(
    destination: M,
    predicate: (Map.Entry<K, V>) -> Boolean,
): M =
    entries.filter(predicate).associateTo(destination) { it.toPair() }

inline fun <K, V> Map<out K, V>.filter(predicate: (Map.Entry<K, V>) -> Boolean): Map<K, V> =
    filterTo(LinkedHashMap<K, V>(), predicate)

inline fun <K, V> Map<out K, V>.filterNot(predicate: (Map.Entry<K, V>) -> Boolean): Map<K, V> =
    filter { !predicate(it) }

inline fun <K, V> Map<out K, V>.filterKeys(predicate: (K) -> Boolean): Map<K, V> = filter { predicate(it.key) }
inline fun <K, V> Map<out K, V>.filterValues(predicate: (V) -> Boolean): Map<K, V> = filter { predicate(it.value) }

inline fun <K, V, R, M : MutableMap<in K, in R>> Map<out K, V>.mapValuesTo(
    destination: M,
    transform: (Map.Entry<K, V>) -> R,
): M =
    entries.associateByTo(destination, { it.key }, transform)

inline fun <K, V, R> Map<out K, V>.mapValues(transform: (Map.Entry<K, V>) -> R): Map<K, R> =
    mapValuesTo(LinkedHashMap<K, R>(), transform)

inline fun <K, V, R> Map<out K, V>.mapKeys(transform: (Map.Entry<K, V>) -> R): Map<R, V> =
    entries.associateBy(transform) { it.value }

inline fun <K, V, R, M : MutableMap<in R, in V>> Map<out K, V>.mapKeysTo(
    destination: M,
    transform: (Map.Entry<K, V>) -> R,
): M =
    entries.associateByTo(destination, transform) { it.value }

inline fun <K, V> Map<out K, V>.forEach(action: (Map.Entry<K, V>) -> Unit): Unit = entries.forEach(action)

inline fun <K, V, M : Map<out K, V>> M.onEach(action: (Map.Entry<K, V>) -> Unit): M {
    entries.forEach(action)
    return this
}

inline fun <K, V, R> Map<out K, V>.map(transform: (Map.Entry<K, V>) -> R): List<R> = entries.map(transform)

inline fun <K, V, R, C : MutableCollection<in R>> Map<out K, V>.mapTo(
    destination: C,
    transform: (Map.Entry<K, V>) -> R,
): C =
    entries.mapTo(destination, transform)

inline fun <K, V, R : Any> Map<out K, V>.mapNotNull(transform: (Map.Entry<K, V>) -> R?): List<R> =
    entries.mapNotNull(transform)

inline fun <K, V, R> Map<out K, V>.flatMap(transform: (Map.Entry<K, V>) -> Iterable<R>): List<R> =
    entries.flatMap(transform)

inline fun <K, V, R : Any, C : MutableCollection<in R>> Map<out K, V>.mapNotNullTo(
    destination: C,
    transform: (Map.Entry<K, V>) -> R?,
): C =
    entries.mapNotNullTo(destination, transform)

inline fun <K, V, R, C : MutableCollection<in R>> Map<out K, V>.flatMapTo(
    destination: C,
    transform: (Map.Entry<K, V>) -> Iterable<R>,
): C =
    entries.flatMapTo(destination, transform)

inline fun <K, V> Map<out K, V>.all(predicate: (Map.Entry<K, V>) -> Boolean): Boolean = entries.all(predicate)

inline fun <K, V> Map<out K, V>.any(predicate: (Map.Entry<K, V>) -> Boolean): Boolean = entries.any(predicate)
inline fun <K, V> Map<out K, V>.none(predicate: (Map.Entry<K, V>) -> Boolean): Boolean = entries.none(predicate)
@Part("MapsKt___MapsKt") fun <K, V> Map<out K, V>.any(): Boolean = !isEmpty()
@Part("MapsKt___MapsKt") fun <K, V> Map<out K, V>.none(): Boolean = isEmpty()

inline fun <K, V> Map<out K, V>.count(predicate: (Map.Entry<K, V>) -> Boolean = { true }): Int =
    entries.count(predicate)

inline fun <K, V, R : Any> Map<out K, V>.firstNotNullOfOrNull(transform: (Map.Entry<K, V>) -> R?): R? =
    entries.firstNotNullOfOrNull(transform)

inline fun <K, V, R : Any> Map<out K, V>.firstNotNullOf(transform: (Map.Entry<K, V>) -> R?): R =
    firstNotNullOfOrNull(transform)
        ?: throw NoSuchElementException("No element of the map was transformed to a non-null value.")

inline fun <K, V, R : Comparable<R>> Map<out K, V>.maxBy(selector: (Map.Entry<K, V>) -> R): Map.Entry<K, V> =
    entries.maxBy(selector)

inline fun <K, V, R : Comparable<R>> Map<out K, V>.minBy(selector: (Map.Entry<K, V>) -> R): Map.Entry<K, V> =
    entries.minBy(selector)

inline fun <K, V, R : Comparable<R>> Map<out K, V>.maxByOrNull(selector: (Map.Entry<K, V>) -> R): Map.Entry<K, V>? =
    entries.maxByOrNull(selector)

inline fun <K, V, R : Comparable<R>> Map<out K, V>.minByOrNull(selector: (Map.Entry<K, V>) -> R): Map.Entry<K, V>? =
    entries.minByOrNull(selector)

inline fun <K, V, R : Comparable<R>> Map<out K, V>.maxOf(selector: (Map.Entry<K, V>) -> R): R = entries.maxOf(selector)
inline fun <K, V, R : Comparable<R>> Map<out K, V>.minOf(selector: (Map.Entry<K, V>) -> R): R = entries.minOf(selector)

inline fun <K, V, R : Comparable<R>> Map<out K, V>.minOfOrNull(selector: (Map.Entry<K, V>) -> R): R? =
    entries.minOfOrNull(selector)

inline fun <K, V, R : Comparable<R>> Map<out K, V>.maxOfOrNull(selector: (Map.Entry<K, V>) -> R): R? =
    entries.maxOfOrNull(selector)

inline fun <K, V> Map<out K, V>.maxWithOrNull(comparator: Comparator<in Map.Entry<K, V>>): Map.Entry<K, V>? =
    entries.maxWithOrNull(comparator)

inline fun <K, V> Map<out K, V>.minWithOrNull(comparator: Comparator<in Map.Entry<K, V>>): Map.Entry<K, V>? =
    entries.minWithOrNull(comparator)
