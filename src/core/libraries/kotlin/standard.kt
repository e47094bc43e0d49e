package kotlin

inline fun <T, R> T.let(block: (T) -> R): R = block(this)
inline fun <T, R> T.run(block: T.() -> R): R = block(this)
inline fun <R> run(block: () -> R): R = block()
inline fun <T, R> with(receiver: T, block: T.() -> R): R = block(receiver)

inline fun <T> T.apply(block: T.() -> Unit): T {
    block(this)
    return this
}

inline fun <T> T.also(block: (T) -> Unit): T {
    block(this)
    return this
}

inline fun <T> T.takeIf(predicate: (T) -> Boolean): T? = if (predicate(this)) this else null
inline fun <T> T.takeUnless(predicate: (T) -> Boolean): T? = if (predicate(this)) null else this
inline fun repeat(times: Int, action: (Int) -> Unit) { for (index in 0 until times) action(index) }
inline fun <R> synchronized(lock: Any, block: () -> R): R = block()

inline fun Any?.toString(): String = "$this"
inline fun Any?.hashCode(): Int = this?.hashCode() ?: 0

@AssertsTrue inline fun require(value: Boolean): Unit = require(value) { "Failed requirement." }
@AssertsTrue inline fun require(value: Boolean, lazyMessage: () -> Any) {
    if (!value) throw IllegalArgumentException(lazyMessage().toString())
}

@AssertsTrue inline fun check(value: Boolean): Unit = check(value) { "Check failed." }
@AssertsTrue inline fun check(value: Boolean, lazyMessage: () -> Any) { if (!value) error(lazyMessage()) }
@AssertsNotNull inline fun <T : Any> requireNotNull(value: T?): T = requireNotNull(value) { "Required value was null." }
@AssertsNotNull inline fun <T : Any> requireNotNull(value: T?, lazyMessage: () -> Any): T =
    value ?: throw IllegalArgumentException(lazyMessage().toString())

@AssertsNotNull inline fun <T : Any> checkNotNull(value: T?): T = checkNotNull(value) { "Required value was null." }
@AssertsNotNull inline fun <T : Any> checkNotNull(value: T?, lazyMessage: () -> Any): T = value ?: error(lazyMessage())
inline fun error(message: Any): Nothing = throw IllegalStateException(message.toString())
inline fun TODO(): Nothing = throw NotImplementedError()
inline fun TODO(reason: String): Nothing = throw NotImplementedError("An operation is not implemented: $reason")

// The JVM leaves assertions off unless it is told otherwise.
inline fun assert(value: Boolean, lazyMessage: () -> Any = { "" }) {}

inline fun <T : AutoCloseable?, R> T.use(block: (T) -> R): R {
    var stillOpen: AutoCloseable? = this
    try {
        return block(this)
    } catch (thrown: Throwable) {
        stillOpen = null
        runCatching { this?.close() }.onFailure { if (it !== thrown) thrown.addSuppressed(it) }
        throw thrown
    } finally {
        stillOpen?.close()
    }
}

inline fun Throwable.stackTraceToString(): String =
    java.io.StringWriter().also { printStackTrace(java.io.PrintWriter(it, true)) }.toString()

val Throwable.suppressedExceptions: List<Throwable> get() = suppressed.asList()

/** It recurses on the stack, so it is only as deep as any other call. */
class DeepRecursiveFunction<T, R>(internal val block: DeepRecursiveScope<T, R>.(T) -> R)

class DeepRecursiveScope<T, R> internal constructor(private val function: DeepRecursiveFunction<T, R>) {
    fun callRecursive(value: T): R = function(value)
}

operator fun <T, R> DeepRecursiveFunction<T, R>.invoke(value: T): R =
    try { block(DeepRecursiveScope(this), value) } catch (deep: StackOverflowError) { refuse("Recursion this deep") }
