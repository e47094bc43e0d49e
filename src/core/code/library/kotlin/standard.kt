@file:JvmName("TuplesKt")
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
    var failure: Throwable? = null
    try {
        return block(this)
    } catch (thrown: Throwable) {
        failure = thrown
        throw thrown
    } finally {
        try {
            this?.close()
        } catch (second: Throwable) {
            failure?.addSuppressed(second) ?: throw second
        }
    }
}

inline fun Throwable.stackTraceToString(): String =
    java.io.StringWriter().also { printStackTrace(java.io.PrintWriter(it, true)) }.toString()

val Throwable.suppressedExceptions: List<Throwable> get() = suppressed.asList()

data class Pair<out A, out B>(val first: A, val second: B) : java.io.Serializable {
    override fun toString(): String = "($first, $second)"
}

data class Triple<out A, out B, out C>(val first: A, val second: B, val third: C) : java.io.Serializable {
    override fun toString(): String = "($first, $second, $third)"
}

infix fun <A, B> A.to(that: B): Pair<A, B> = Pair(this, that)
fun <T> Pair<T, T>.toList(): List<T> = listOf(first, second)
fun <T> Triple<T, T, T>.toList(): List<T> = listOf(first, second, third)

value class Result<out T> internal constructor(internal val value: Any?) : java.io.Serializable {
    val isSuccess: Boolean get() = value !is Failure
    val isFailure: Boolean get() = value is Failure
    fun getOrNull(): T? = if (value is Failure) null else value as T
    fun exceptionOrNull(): Throwable? = (value as? Failure)?.exception
    override fun toString(): String = if (value is Failure) "Failure(${value.exception})" else "Success($value)"

    internal data class Failure(val exception: Throwable)

    companion object {
        fun <T> success(value: T): Result<T> = Result(value)
        fun <T> failure(exception: Throwable): Result<T> = Result(Failure(exception))
    }
}

inline fun <R> runCatching(block: () -> R): Result<R> =
    try { Result.success(block()) } catch (thrown: Throwable) { Result.failure(thrown) }

inline fun <T, R> T.runCatching(block: T.() -> R): Result<R> = kotlin.runCatching<R> { block(this) }

inline fun <R, T> Result<T>.fold(onSuccess: (T) -> R, onFailure: (Throwable) -> R): R =
    if (isSuccess) onSuccess(value as T) else onFailure(exceptionOrNull()!!)

inline fun <T> Result<T>.getOrThrow(): T = getOrElse { throw it }
inline fun <R, T : R> Result<T>.getOrElse(onFailure: (Throwable) -> R): R = fold({ it }, onFailure)
inline fun <R, T : R> Result<T>.getOrDefault(defaultValue: R): R = if (isSuccess) value as R else defaultValue

inline fun <R, T> Result<T>.map(transform: (T) -> R): Result<R> =
    if (isSuccess) Result.success(transform(value as T)) else Result(value)

inline fun <R, T> Result<T>.mapCatching(transform: (T) -> R): Result<R> =
    if (isSuccess) kotlin.runCatching { transform(value as T) } else Result(value)

inline fun <R, T : R> Result<T>.recover(transform: (Throwable) -> R): Result<R> = Result.success(getOrElse(transform))

inline fun <R, T : R> Result<T>.recoverCatching(transform: (Throwable) -> R): Result<R> =
    kotlin.runCatching { getOrElse(transform) }

inline fun <T> Result<T>.onSuccess(action: (T) -> Unit): Result<T> {
    if (isSuccess) action(value as T)
    return this
}

inline fun <T> Result<T>.onFailure(action: (Throwable) -> Unit): Result<T> {
    exceptionOrNull()?.let(action)
    return this
}

interface Lazy<out T> {
    val value: T
    fun isInitialized(): Boolean
}

enum class LazyThreadSafetyMode { SYNCHRONIZED, PUBLICATION, NONE }

internal object UNINITIALIZED_VALUE

/** Gson writes a `by lazy` property that is not transient as these fields, so they have the real names. */
internal class SynchronizedLazyImpl<out T>(private var initializer: (() -> T)?) : Lazy<T>, java.io.Serializable {
    private var _value: Any? = UNINITIALIZED_VALUE
    private val lock: Any = this

    override val value: T
        get() {
            val pending = initializer
            if (pending != null) {
                _value = pending()
                initializer = null
            }
            return _value as T
        }

    override fun isInitialized(): Boolean = initializer == null
    override fun toString(): String = if (isInitialized()) "$value" else "Lazy value not initialized yet."
}

fun <T> lazy(initializer: () -> T): Lazy<T> = SynchronizedLazyImpl(initializer)
fun <T> lazy(mode: LazyThreadSafetyMode, initializer: () -> T): Lazy<T> = SynchronizedLazyImpl(initializer)
fun <T> lazyOf(value: T): Lazy<T> = lazy { value }.also { it.value }
inline operator fun <T> Lazy<T>.getValue(thisRef: Any?, property: KProperty<*>): T = value

internal external fun enumValue(enumClass: Class<*>, name: String?): Any
inline fun <reified T : Enum<T>> enumValues(): Array<T> = T::class.java.enumConstants
inline fun <reified T : Enum<T>> enumValueOf(name: String): T = enumValue(T::class.java, name) as T
