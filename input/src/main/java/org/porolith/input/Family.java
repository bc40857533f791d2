package org.porolith.input;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an interface whose implementations are {@link Named} records, chosen by one key of the case file. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Family {
    /** The key that chooses, such as {@code model}. */
    String value();

    /** The member that is meant if that key is left out; none if this is empty. */
    String otherwise() default "";
}
