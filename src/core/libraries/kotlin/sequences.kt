@file:JvmName("SequencesKt___SequencesKt")
package kotlin.sequences

// Only the lazy steps are here. What ends a sequence is the function of `Iterable` with the same name.

interface Sequence<out T> { operator fun iterator(): Iterator<T> }

inline fun <T> Sequence(iterate: () -> Iterator<T>): Sequence<T> =
    object : Sequence<T> { override fun iterator(): Iterator<T> = iterate() }

private object End

/** `start` makes, for each pass, a function that gives the next element or `End`. */
private fun <T> pulling(start: () -> () -> Any?): Sequence<T> = Sequence {
    val pull = start()
    object : Iterator<T> {
        private var isAhead: Boolean = false
        private var coming: Any? = null

        override fun hasNext(): Boolean {
            if (!isAhead) coming = pull()
            isAhead = true
            return coming !== End
        }

        override fun next(): T =
            if (hasNext()) (coming as T).also { isAhead = false } else throw NoSuchElementException()
    }
}

private fun <T, R> Sequence<T>.piped(start: (Iterator<T>) -> () -> Any?): Sequence<R> = pulling { start(iterator()) }
private fun Iterator<*>.pull(): Any? = if (hasNext()) next() else End

fun <T> Sequence<T>.constrainOnce(): Sequence<T> {
    var isUsed = false
    return Sequence {
        check(!isUsed) { "This sequence can be consumed only once." }
        isUsed = true
        iterator()
    }
}

fun <T> emptySequence(): Sequence<T> = emptyList<T>().asSequence()
fun <T> sequenceOf(vararg elements: T): Sequence<T> = elements.asSequence()
@Part("SequencesKt__SequencesKt") fun <T> Iterator<T>.asSequence(): Sequence<T> = Sequence { this }.constrainOnce()
inline fun <T> java.util.Enumeration<T>.asSequence(): Sequence<T> = iterator().asSequence()
fun <T : Any> generateSequence(nextFunction: () -> T?): Sequence<T> =
    pulling<T> { { nextFunction() ?: End } }.constrainOnce()

@LowPriority fun <T : Any> generateSequence(seed: T?, nextFunction: (T) -> T?): Sequence<T> =
    generateSequence({ seed }, nextFunction)

fun <T : Any> generateSequence(seedFunction: () -> T?, nextFunction: (T) -> T?): Sequence<T> = pulling {
    var last: T? = null
    return@pulling {
        last = last.let { if (it == null) seedFunction() else nextFunction(it) }
        last ?: End
    }
}

inline fun <T> Sequence<T>.asSequence(): Sequence<T> = this
inline fun <T> Sequence<T>?.orEmpty(): Sequence<T> = this ?: emptySequence()

fun <T, R> Sequence<T>.map(transform: (T) -> R): Sequence<R> = mapIndexed { _, element -> transform(element) }

fun <T, R> Sequence<T>.mapIndexed(transform: (Int, T) -> R): Sequence<R> = Sequence {
    val source = iterator()
    object : Iterator<R> {
        private var index: Int = 0
        override fun hasNext(): Boolean = source.hasNext()
        override fun next(): R = transform(index++, source.next())
    }
}

fun <T> Sequence<T>.filter(predicate: (T) -> Boolean): Sequence<T> = piped { source ->
    fun(): Any? {
        for (element in source) if (predicate(element)) return element
        return End
    }
}

fun <T> Sequence<T>.withIndex(): Sequence<IndexedValue<T>> =
    mapIndexed { index, element -> IndexedValue(index, element) }

fun <T> Sequence<T>.filterNot(predicate: (T) -> Boolean): Sequence<T> = filter { !predicate(it) }

fun <T> Sequence<T>.filterIndexed(predicate: (Int, T) -> Boolean): Sequence<T> =
    withIndex().filter { predicate(it.index, it.value) }.map { it.value }

fun <T : Any> Sequence<T?>.filterNotNull(): Sequence<T> = filter { it != null } as Sequence<T>
inline fun <reified R> Sequence<*>.filterIsInstance(): Sequence<R> = filter { it is R } as Sequence<R>
fun <T, R : Any> Sequence<T>.mapNotNull(transform: (T) -> R?): Sequence<R> = map(transform).filterNotNull()

fun <T, R : Any> Sequence<T>.mapIndexedNotNull(transform: (Int, T) -> R?): Sequence<R> =
    mapIndexed(transform).filterNotNull()

fun <T> Sequence<T>.onEach(action: (T) -> Unit): Sequence<T> = map {
    action(it)
    it
}

fun <T> Sequence<T>.onEachIndexed(action: (Int, T) -> Unit): Sequence<T> =
    mapIndexed { index, element ->
        action(index, element)
        element
    }

fun <T> Sequence<T>.distinct(): Sequence<T> = distinctBy { it }

fun <T, K> Sequence<T>.distinctBy(selector: (T) -> K): Sequence<T> =
    Sequence {
        val seen = HashSet<K>()
        filter { seen.add(selector(it)) }.iterator()
    }

fun <T> Sequence<T>.take(n: Int): Sequence<T> =
    requireCount(n).let { piped { source -> var left = n; { if (left-- > 0) source.pull() else End } } }

fun <T> Sequence<T>.drop(n: Int): Sequence<T> = requireCount(n).let { filterIndexed { index, _ -> index >= n } }

fun <T> Sequence<T>.takeWhile(predicate: (T) -> Boolean): Sequence<T> =
    piped { source -> { source.pull().let { if (it !== End && predicate(it as T)) it else End } } }

fun <T> Sequence<T>.dropWhile(predicate: (T) -> Boolean): Sequence<T> =
    Sequence {
        var isKept = false
        filter { isKept = isKept || !predicate(it); isKept }.iterator()
    }

fun <T, R> Sequence<T>.flatMap(transform: (T) -> Iterable<R>): Sequence<R> = piped { source ->
    var inner: Iterator<R> = emptyList<R>().iterator()
    return@piped {
        while (!inner.hasNext() && source.hasNext()) inner = transform(source.next()).iterator()
        inner.pull()
    }
}

fun <T, R> Sequence<T>.flatMap(transform: (T) -> Sequence<R>): Sequence<R> = map(transform).flatten()

fun <T> Sequence<Iterable<T>>.flatten(): Sequence<T> =
    flatMap<Iterable<T>, T>(fun(items: Iterable<T>): Iterable<T> = items)

fun <T> Sequence<Sequence<T>>.flatten(): Sequence<T> = map { it.asIterable() }.flatten()
fun <T> Sequence<T>.toHashSet(): HashSet<T> = toCollection(HashSet<T>())
operator fun <T> Sequence<T>.plus(elements: Sequence<T>): Sequence<T> = sequenceOf(this, elements).flatten()
operator fun <T> Sequence<T>.plus(elements: Iterable<T>): Sequence<T> = plus(elements.asSequence())
operator fun <T> Sequence<T>.plus(element: T): Sequence<T> = plus(sequenceOf(element))
operator fun <T> Sequence<T>.plus(elements: Array<out T>): Sequence<T> = plus(elements.asSequence())
operator fun <T> Sequence<T>.minus(elements: Iterable<T>): Sequence<T> = filter { it !in elements }
operator fun <T> Sequence<T>.minus(elements: Array<out T>): Sequence<T> = minus(elements.asIterable())
operator fun <T> Sequence<T>.minus(elements: Sequence<T>): Sequence<T> =
    Sequence { minus(elements.toList()).iterator() }

operator fun <T> Sequence<T>.minus(element: T): Sequence<T> =
    Sequence {
        var isGone = false
        filter { isGone || (it != element).also { isKept -> isGone = !isKept } }.iterator()
    }

fun <T> Sequence<T>.sortedWith(comparator: Comparator<in T>): Sequence<T> =
    Sequence { toList().sortedWith(comparator).iterator() }

fun <T : Comparable<T>> Sequence<T>.sorted(): Sequence<T> = sortedWith(ownOrder())
fun <T : Comparable<T>> Sequence<T>.sortedDescending(): Sequence<T> = sortedWith(reverseOrder())

inline fun <T, R : Comparable<R>> Sequence<T>.sortedBy(selector: (T) -> R?): Sequence<T> =
    sortedWith(compareBy(selector))

inline fun <T, R : Comparable<R>> Sequence<T>.sortedByDescending(selector: (T) -> R?): Sequence<T> =
    sortedWith(compareByDescending(selector))

infix fun <T, R> Sequence<T>.zip(other: Sequence<R>): Sequence<Pair<T, R>> = zip(other) { a, b -> a to b }

fun <T, R, V> Sequence<T>.zip(other: Sequence<R>, transform: (T, R) -> V): Sequence<V> = piped { source ->
    val second = other.iterator()
    return@piped { if (source.hasNext() && second.hasNext()) transform(source.next(), second.next()) else End }
}

fun <T> Sequence<T>.zipWithNext(): Sequence<Pair<T, T>> = windowed(2).map { it[0] to it[1] }
fun <T, R> Sequence<T>.zipWithNext(transform: (T, T) -> R): Sequence<R> = windowed(2).map { transform(it[0], it[1]) }
fun <T> Sequence<T>.chunked(size: Int): Sequence<List<T>> = windowed(size, size, true)
fun <T, R> Sequence<T>.chunked(size: Int, transform: (List<T>) -> R): Sequence<R> = chunked(size).map(transform)

fun <T> Sequence<T>.windowed(size: Int, step: Int = 1, partialWindows: Boolean = false): Sequence<List<T>> {
    require(size > 0 && step > 0) {
        if (size == step) "size $size must be greater than zero."
        else "Both size $size and step $step must be greater than zero."
    }
    return piped { source ->
        var window: MutableList<T>? = null
        return@piped {
            if (window != null) repeat(step - size) { source.pull() }
            val next = window?.drop(step)?.toMutableList() ?: ArrayList<T>()
            while (next.size < size && source.hasNext()) next.add(source.next())
            window = next
            if (next.size == size || (partialWindows && next.isNotEmpty())) next else End
        }
    }
}

fun <T, R> Sequence<T>.runningFold(initial: R, operation: (R, T) -> R): Sequence<R> =
    Sequence {
        var result = initial
        (sequenceOf(initial) + map { result = operation(result, it); result }).iterator()
    }

fun <T, R> Sequence<T>.scan(initial: R, operation: (R, T) -> R): Sequence<R> = runningFold(initial, operation)
fun <T, R> Sequence<T>.flatMapIndexed(transform: (Int, T) -> Iterable<R>): Sequence<R> = mapIndexed(transform).flatten()
fun <T, R> Sequence<T>.flatMapIndexed(transform: (Int, T) -> Sequence<R>): Sequence<R> = mapIndexed(transform).flatten()

fun <T> Sequence<T>.ifEmpty(defaultValue: () -> Sequence<T>): Sequence<T> =
    Sequence { iterator().let { if (it.hasNext()) it else defaultValue().iterator() } }

/** The compiler turns each `yield` that it can suspend at into an `offer` and a return. */
class SequenceScope<in T> internal constructor() {
    internal var resumeAt: Int = 0
    internal var locals: Any? = null
    internal var offered: Iterator<Any?>? = null

    fun yield(value: T): Unit = cannotSuspend()
    fun yieldAll(elements: Iterable<T>): Unit = cannotSuspend()
    fun yieldAll(sequence: Sequence<T>): Unit = cannotSuspend()
    fun yieldAll(iterator: Iterator<T>): Unit = cannotSuspend()
    private fun offer(value: T): Unit = offerAll(listOf(value))
    private fun offerAll(elements: Iterable<T>): Unit = offerAll(elements.iterator())
    private fun offerAll(sequence: Sequence<T>): Unit = offerAll(sequence.iterator())
    private fun offerAll(iterator: Iterator<T>) { offered = iterator }
    private fun cannotSuspend(): Nothing = refuse("A yield in this place")
}

inline fun <T> iterator(block: SequenceScope<T>.() -> Unit): Iterator<T> = sequence(block).iterator()

inline fun <T> sequence(block: SequenceScope<T>.() -> Unit): Sequence<T> = pulling {
    val scope = SequenceScope<T>()
    fun(): Any? {
        while (scope.offered?.hasNext() != true) {
            scope.offered = null
            scope.block()
            if (scope.offered == null) return End
        }
        return scope.offered!!.next()
    }
}
