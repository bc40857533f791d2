package org.porolith.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.porolith.input.Spelling;

/** Writes records as JSON, with keys in {@code lower_snake_case}. An empty Optional is left out; NaN becomes null. */
public final class Json {
    private Json() {}

    /** One object with the components of all the records. */
    public static String of(Record... records) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            object(json, records);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static void object(JsonGenerator json, Record... records) throws IOException, ReflectiveOperationException {
        json.writeStartObject();
        for (Record record : records) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                Object value = accessor.invoke(record);
                Object present = value instanceof Optional<?> optional ? optional.orElse(null) : value;
                if (present != null) {
                    json.writeFieldName(Spelling.key(component.getName()));
                    value(json, present);
                }
            }
        }
        json.writeEndObject();
    }

    private static void value(JsonGenerator json, Object value) throws IOException, ReflectiveOperationException {
        if (value instanceof Record record) {
            object(json, record);
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                value(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                value(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            json.writeNull();
        } else if (value instanceof Enum<?> constant) {
            json.writeString(Spelling.choice(constant));
        } else {
            json.writeObject(value);
        }
    }
}
