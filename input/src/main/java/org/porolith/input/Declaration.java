package org.porolith.input;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a record component declares about its key. */
record Declaration(String name, Key key, RecordComponent component) {
    private static final ClassValue<List<Declaration>> DECLARED = new ClassValue<>() {
        @Override
        protected List<Declaration> computeValue(Class<?> record) {
            return Arrays.stream(record.getRecordComponents())
                    .filter(component -> component.isAnnotationPresent(Key.class))
                    .map(c -> new Declaration(Spelling.key(c.getName()), c.getAnnotation(Key.class), c))
                    .toList();
        }
    };

    static List<Declaration> declaredIn(Class<?> record) {
        return DECLARED.get(record);
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** What an Optional, a List or a Map holds. */
    static Type content(Type type) {
        Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
        return arguments[arguments.length - 1];
    }

    /** Whether a type is written as keys and values that it declares itself. */
    static boolean isSection(Class<?> type) {
        return type.isAnnotationPresent(Family.class) || (type.isRecord() && !Values.isMeasured(type));
    }

    static List<String> choices(Class<?> enumType) {
        return Arrays.stream(enumType.getEnumConstants())
                .map(constant -> Spelling.choice((Enum<?>) constant))
                .toList();
    }

    boolean optional() {
        return component.getType() == Optional.class;
    }

    boolean required() {
        return !optional() && key.otherwise().isEmpty();
    }

    /** The type, without its Optional. */
    Type type() {
        return optional() ? content(component.getGenericType()) : component.getGenericType();
    }

    /** The type, without any Optional, List or Map round it. */
    Class<?> innermost() {
        Type type = type();
        while (type instanceof ParameterizedType) {
            type = content(type);
        }
        return raw(type);
    }

    Object valueIn(Record record) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean allows(double si) {
        return Double.isFinite(si)
                && (key.min().isEmpty() || si >= bound(key.min()))
                && (key.above().isEmpty() || si > bound(key.above()))
                && (key.max().isEmpty() || si <= bound(key.max()))
                && (key.below().isEmpty() || si < bound(key.below()));
    }

    /** The bounds in words; empty if there are none. */
    String bounds() {
        return Stream.of(
                        "at least " + key.min(), "above " + key.above(), "at most " + key.max(), "below " + key.below())
                .filter(words -> !words.endsWith(" "))
                .collect(Collectors.joining(" and "));
    }

    String range() {
        return bounds().isEmpty() ? "finite" : bounds();
    }

    private static double bound(String text) {
        return Quantity.of(text).si();
    }

    static Object construct(Class<?> type, List<Object> arguments) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(arguments.toArray());
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
