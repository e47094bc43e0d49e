@file:JvmName("ArraysKt___ArraysKt")
package kotlin.collections

import java.util.Arrays
import java.util.SortedSet
import java.util.TreeSet

internal external fun newArray(component: Class<*>, length: Int): Any
internal external fun lengthOf(array: Any): Int
internal external fun loadElement(array: Any, index: Int): Any?
internal external fun storeElement(array: Any, index: Int, value: Any?)
internal external fun copyRange(array: Any, from: Int, to: Int): Any

private inline fun <A : Any> filled(array: Any, init: ((Int) -> Any?)?): A {
    if (init != null) for (index in 0 until lengthOf(array)) storeElement(array, index, init(index))
    return array as A
}

private fun <A : AnyArray<*>> A.refilled(items: List<Any?>): A = filled(this) { items[it] }

inline fun <reified T> Array(size: Int, init: (Int) -> T): Array<T> = filled(arrayOfNulls<T>(size), init)

inline fun BooleanArray(size: Int, init: ((Int) -> Boolean)? = null): BooleanArray =
    filled(newArray(Boolean::class.java, size), init)

inline fun CharArray(size: Int, init: ((Int) -> Char)? = null): CharArray =
    filled(newArray(Char::class.java, size), init)

inline fun ByteArray(size: Int, init: ((Int) -> Byte)? = null): ByteArray =
    filled(newArray(Byte::class.java, size), init)

inline fun ShortArray(size: Int, init: ((Int) -> Short)? = null): ShortArray =
    filled(newArray(Short::class.java, size), init)

inline fun IntArray(size: Int, init: ((Int) -> Int)? = null): IntArray = filled(newArray(Int::class.java, size), init)

inline fun LongArray(size: Int, init: ((Int) -> Long)? = null): LongArray =
    filled(newArray(Long::class.java, size), init)

inline fun FloatArray(size: Int, init: ((Int) -> Float)? = null): FloatArray =
    filled(newArray(Float::class.java, size), init)

inline fun DoubleArray(size: Int, init: ((Int) -> Double)? = null): DoubleArray =
    filled(newArray(Double::class.java, size), init)

inline fun <reified T> arrayOfNulls(size: Int): Array<T?> = newArray(T::class.java, size) as Array<T?>
inline fun <reified T> emptyArray(): Array<T> = arrayOfNulls<T>(0) as Array<T>
inline fun <T> arrayOf(vararg elements: T): Array<T> = elements as Array<T>
inline fun booleanArrayOf(vararg elements: Boolean): BooleanArray = elements
inline fun charArrayOf(vararg elements: Char): CharArray = elements
inline fun byteArrayOf(vararg elements: Byte): ByteArray = elements
inline fun shortArrayOf(vararg elements: Short): ShortArray = elements
inline fun intArrayOf(vararg elements: Int): IntArray = elements
inline fun longArrayOf(vararg elements: Long): LongArray = elements
inline fun floatArrayOf(vararg elements: Float): FloatArray = elements
inline fun doubleArrayOf(vararg elements: Double): DoubleArray = elements

inline fun <reified T> Iterable<T>.toTypedArray(): Array<T> =
    (filter { true } as java.util.Collection<T>).toArray(emptyArray<T>())

@Part("ArraysKt___ArraysJvmKt") fun IntArray.toTypedArray(): Array<Int> = Array(size) { this[it] }

inline operator fun <T> AnyArray<T>.iterator(): Iterator<T> =
    lengthOf(this).let { size -> indexedIterator({ size }, isOfArray = true) { loadElement(this, it) as T } }

val AnyArray<*>.indices: IntRange get() = 0 until lengthOf(this)
val AnyArray<*>.lastIndex: Int get() = lengthOf(this) - 1
inline fun <reified T : Any> Array<*>.isArrayOf(): Boolean = T::class.java.isAssignableFrom(javaClass.componentType)
inline fun AnyArray<*>.isEmpty(): Boolean = lengthOf(this) == 0
inline fun AnyArray<*>.isNotEmpty(): Boolean = !isEmpty()
@TrueIfNull inline fun Array<*>?.isNullOrEmpty(): Boolean = this == null || isEmpty()
inline fun <reified T> Array<out T>?.orEmpty(): Array<out T> = this ?: emptyArray<T>()

inline fun <T> AnyArray<T>.getOrElse(index: Int, defaultValue: (Int) -> T): T =
    if (index in indices) loadElement(this, index) as T else defaultValue(index)

fun <T> AnyArray<T>.getOrNull(index: Int): T? = getOrElse(index) { null }
inline fun <T> AnyArray<T>.elementAt(index: Int): T = loadElement(this, index) as T
fun <T> AnyArray<T>.toHashSet(): HashSet<T> = toCollection(HashSet<T>(bucketsFor(lengthOf(this))))
fun <T> AnyArray<T>.withIndex(): Iterable<IndexedValue<T>> = asIterable().withIndex()
fun <T> Array<out T>.toList(): List<T> = copyOf().asList().shrunk()
inline operator fun <T> AnyArray<T>.component1(): T = loadElement(this, 0) as T
inline operator fun <T> AnyArray<T>.component2(): T = loadElement(this, 1) as T
inline operator fun <T> AnyArray<T>.component3(): T = loadElement(this, 2) as T
inline operator fun <T> AnyArray<T>.component4(): T = loadElement(this, 3) as T
inline operator fun <T> AnyArray<T>.component5(): T = loadElement(this, 4) as T

inline fun <C, R> C.ifEmpty(defaultValue: () -> R): R where C : Array<*>, C : R = if (isEmpty()) defaultValue() else this

// These would do as those of `Iterable`, but a null array fails elsewhere in them.
inline fun AnyArray<*>.count(): Int = lengthOf(this)
inline fun <T> AnyArray<T>.elementAtOrNull(index: Int): T? = getOrNull(index)
inline fun <T> AnyArray<T>.takeLastWhile(predicate: (T) -> Boolean): List<T> = throughLast().takeLastWhile(predicate)
inline fun <T> AnyArray<T>.dropLastWhile(predicate: (T) -> Boolean): List<T> = throughLast().dropLastWhile(predicate)
inline fun <T, R> AnyArray<T>.foldRight(initial: R, operation: (T, R) -> R): R = throughLast().foldRight(initial, operation)
private inline fun <T> AnyArray<T>.throughLast(): List<T> = slice(0..lastIndex)
inline fun <T, R : Comparable<R>> AnyArray<T>.sortedBy(selector: (T) -> R?): List<T> = sortedWith(compareBy(selector))

inline fun <T, R : Comparable<R>> AnyArray<T>.sortedByDescending(selector: (T) -> R?): List<T> =
    sortedWith(compareByDescending(selector))

inline fun <T, K> AnyArray<T>.groupingBy(keySelector: (T) -> K): Grouping<T, K> = Grouping({ iteratorOf(this) }, keySelector)
@Part("ArraysKt___ArraysJvmKt") fun <T : Comparable<T>> AnyArray<T>.toSortedSet(): SortedSet<T> = toCollection(TreeSet<T>())

inline fun <T, A : AnyArray<T>> A.onEach(action: (T) -> Unit): A {
    for (element in this) action(element)
    return this
}

@Part("ArraysKt___ArraysJvmKt")
fun <T> AnyArray<T>.asList(): List<T> = if (this is Array<*>) wrapArray(this) as List<T> else ReadOnlyList(toList())

internal external fun wrapArray(array: Array<*>): List<*>
fun <T> AnyArray<T>.slice(indices: Iterable<Int>): List<T> = indices.map { loadElement(this, it) as T }
@Part("ArraysKt__ArraysKt") fun <T> Array<out Array<out T>>.flatten(): List<T> = flatMap { it.asList() }

inline fun <A : AnyArray<*>> A.clone(): A = copyOf()

inline fun <A : AnyArray<*>> A.copyOf(newSize: Int = lengthOf(this)): A =
    if (newSize < 0) throw NegativeArraySizeException("$newSize") else copyRange(this, 0, newSize) as A

fun <A : AnyArray<*>> A.sliceArray(indices: IntRange): A =
    if (indices.isEmpty()) copyOf(0) else copyOfRange(indices.first, indices.last + 1)

inline fun <A : AnyArray<*>> A.copyOfRange(fromIndex: Int, toIndex: Int): A {
    val size = lengthOf(this)
    if (toIndex > size) throw IndexOutOfBoundsException("toIndex ($toIndex) is greater than size ($size).")
    require(fromIndex <= toIndex) { "$fromIndex > $toIndex" }
    return if (fromIndex < 0) refuse("A negative index in copyOfRange") else copyRange(this, fromIndex, toIndex) as A
}

private fun <A : AnyArray<*>> A.followedBy(more: Iterable<*>): A =
    (toList() + more).let { copyOf(it.size).refilled(it) }

@Part("ArraysKt___ArraysJvmKt")
operator fun <T, A : AnyArray<T>> A.plus(element: T): A = followedBy(listOf(element))

@Part("ArraysKt___ArraysJvmKt")
operator fun <T, A : AnyArray<T>> A.plus(elements: AnyArray<T>): A = followedBy(elements.asList())

@Part("ArraysKt___ArraysJvmKt")
operator fun <T, A : AnyArray<T>> A.plus(elements: Collection<T>): A = followedBy(elements)

@Part("ArraysKt___ArraysJvmKt")
fun <T> AnyArray<T>.fill(element: T, fromIndex: Int = 0, toIndex: Int = lengthOf(this)) {
    for (index in fromIndex until toIndex) storeElement(this, index, element)
}

fun AnyArray<*>.reverse() { refilled(reversed()) }

@Part("ArraysKt___ArraysJvmKt")
fun <T> AnyArray<T>.sortWith(comparator: Comparator<in T>) { refilled(sortedWith(comparator)) }

@Part("ArraysKt___ArraysJvmKt") fun <T : Comparable<T>> AnyArray<T>.sort(): Unit = sortWith(ownOrder())
fun <T : Comparable<T>> AnyArray<T>.sortDescending(): Unit = sortWith(reverseOrder())
inline fun <T, R : Comparable<R>> AnyArray<T>.sortBy(selector: (T) -> R?): Unit = sortWith(compareBy(selector))

inline fun <T, R : Comparable<R>> AnyArray<T>.sortByDescending(selector: (T) -> R?): Unit =
    sortWith(compareByDescending(selector))

fun <A : AnyArray<*>> A.reversedArray(): A = copyOf().apply { reverse() }
fun <T : Comparable<T>, A : AnyArray<T>> A.sortedArray(): A = copyOf().refilled(sorted())

fun <T : Comparable<T>, A : AnyArray<T>> A.sortedArrayDescending(): A = copyOf().refilled(sortedDescending())
fun <T> Array<T>.sortedArrayWith(comparator: Comparator<in T>): Array<T> = copyOf().refilled(sortedWith(comparator))
fun <T> Array<out T>.sortedWith(comparator: Comparator<in T>): List<T> =
    copyOf().refilled(asIterable().sortedWith(comparator)).asList()
fun <T : Comparable<T>> Array<out T>.sorted(): List<T> = sortedWith(ownOrder())
fun <T : Comparable<T>> AnyArray<T>.binarySearch(element: T): Int = asList().binarySearch(element)
fun <T> Array<out T>.binarySearch(element: T, comparator: Comparator<in T>): Int = asList().binarySearch(element, comparator)

fun <A : AnyArray<*>> A.copyInto(
    destination: A,
    destinationOffset: Int = 0,
    startIndex: Int = 0,
    endIndex: Int = lengthOf(this),
): A {
    System.arraycopy(this, startIndex, destination, destinationOffset, endIndex - startIndex)
    return destination
}

inline fun AnyArray<*>?.contentToString(): String = this?.toList().toString()
inline fun AnyArray<*>?.contentHashCode(): Int = this?.toList().hashCode()
inline infix fun AnyArray<*>?.contentEquals(other: AnyArray<*>?): Boolean = this?.toList() == other?.toList()
inline fun Array<*>?.contentDeepHashCode(): Int = Arrays.deepHashCode(this)
inline fun Array<*>?.contentDeepToString(): String = Arrays.deepToString(this)
inline infix fun Array<*>?.contentDeepEquals(other: Array<*>?): Boolean = Arrays.deepEquals(this, other)
