package org.porolith.input;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record component as a key of the case file, named as the component is, in {@code lower_snake_case}.
 *
 * <p>The component may be a {@code double} (SI), {@code int}, {@code boolean}, {@code String}, enum, {@link Quantity},
 * {@link Schedule}, {@link Directional}, {@link Verbatim}, {@code Path}, another record or a {@link Family}; or a {@code List}, a {@code Map} by name or an {@code Optional}
 * of those. It is required unless it is optional or has a default. Bounds and defaults are written as in a case file.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
    /** One line of help. */
    String help();

    /** The SI unit; empty for a plain number. */
    String unit() default "";

    /** SI units of other dimensions that a {@link Quantity} or {@link Schedule} may also have. */
    String[] orUnits() default {};

    /** Whether a {@link Quantity} may have any unit or none, since only the driver knows what it measures. */
    boolean anyUnit() default false;

    /** Whether a temperature is a difference, which takes no offset. */
    boolean difference() default false;

    /** The least value allowed. */
    String min() default "";

    /** A bound that the value must exceed. */
    String above() default "";

    /** The greatest value allowed. */
    String max() default "";

    /** A bound that the value must stay under. */
    String below() default "";

    /** The default. */
    String otherwise() default "";

    /** Whether a lone word in place of the whole record is the value of this key. */
    boolean shorthand() default false;

    /**
     * Whether this key, an enum, names a preset that fills the keys that are left out, also inside groups. A preset is a
     * resource beside the record's class, {@code RecordName-choice.yaml}, and may itself name another.
     */
    boolean preset() default false;
}
