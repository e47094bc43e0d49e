package kotlin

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
