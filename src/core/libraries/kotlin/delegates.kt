package kotlin.properties

fun interface ReadOnlyProperty<in T, out V> { operator fun getValue(thisRef: T, property: KProperty<*>): V }

interface ReadWriteProperty<in T, V> : ReadOnlyProperty<T, V> {
    override operator fun getValue(thisRef: T, property: KProperty<*>): V
    operator fun setValue(thisRef: T, property: KProperty<*>, value: V)
}

fun interface PropertyDelegateProvider<in T, out D> { operator fun provideDelegate(thisRef: T, property: KProperty<*>): D }

abstract class ObservableProperty<V>(private var value: V) : ReadWriteProperty<Any?, V> {
    protected open fun beforeChange(property: KProperty<*>, oldValue: V, newValue: V): Boolean = true
    protected open fun afterChange(property: KProperty<*>, oldValue: V, newValue: V) {}
    override fun getValue(thisRef: Any?, property: KProperty<*>): V = value

    override fun setValue(thisRef: Any?, property: KProperty<*>, value: V) {
        val replaced = this.value
        if (beforeChange(property, replaced, value)) {
            this.value = value
            afterChange(property, replaced, value)
        }
    }
}

/** Gson sees the names of this class and its field. */
internal class NotNullVar<T : Any> : ReadWriteProperty<Any?, T> {
    private var value: T? = null
    override fun getValue(thisRef: Any?, property: KProperty<*>): T =
        checkNotNull(value) { "Property ${property.name} should be initialized before get." }
    override fun setValue(thisRef: Any?, property: KProperty<*>, value: T) { this.value = value }
}

/** Its class must be anonymous, as the real ones are, for Gson to treat it alike. */
private fun <T> hooked(first: T, ask: (KProperty<*>, T, T) -> Boolean, tell: (KProperty<*>, T, T) -> Unit) =
    object : ObservableProperty<T>(first) {
        override fun beforeChange(property: KProperty<*>, oldValue: T, newValue: T) = ask(property, oldValue, newValue)
        override fun afterChange(property: KProperty<*>, oldValue: T, newValue: T) = tell(property, oldValue, newValue)
    }

object Delegates {
    fun <T : Any> notNull(): ReadWriteProperty<Any?, T> = NotNullVar()

    inline fun <T> observable(initialValue: T, onChange: (KProperty<*>, T, T) -> Unit): ReadWriteProperty<Any?, T> =
        hooked(initialValue, ask = { _, _, _ -> true }, tell = onChange)

    inline fun <T> vetoable(initialValue: T, onChange: (KProperty<*>, T, T) -> Boolean): ReadWriteProperty<Any?, T> =
        hooked(initialValue, ask = onChange, tell = { _, _, _ -> })
}
